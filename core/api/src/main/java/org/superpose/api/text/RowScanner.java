package org.superpose.api.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Splits a text into rows and cells as RFC 4180 does, but forgives blanks around quotes and quotes within a cell. */
final class RowScanner {
    static final int MOST_COLUMNS = 100_000;
    static final int MOST_ROWS = 1_100_000;
    static final int MOST_CELLS = 20_000_000;

    private final TextFile file;
    private final String text;
    private final char separator;
    private int[] bounds = new int[64];
    private int position;
    private int line = 1;
    private int unclosedQuoteLine;

    RowScanner(TextFile file, char separator) {
        this.file = file;
        this.text = file.text();
        this.separator = separator;
    }

    /** Returns the first rows that are not empty, as far as they can be read with this separator. */
    List<Row> sample(int count) {
        List<Row> rows = new ArrayList<>();
        while (position < text.length() && rows.size() < count) {
            nextRow().ifPresent(rows::add);
        }
        return rows;
    }

    /** Returns all rows that are not empty. */
    List<Row> all() {
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        while (position < text.length()) {
            Optional<Row> row = nextRow();
            if (unclosedQuoteLine > 0) {
                throw file.error(unclosedQuoteLine, "a quote is opened and never closed. Is the file cut off?");
            }
            if (row.isPresent()) {
                rows.add(row.get());
                cells += row.get().width();
                if (rows.size() > MOST_ROWS || cells > MOST_CELLS || row.get().width() > MOST_COLUMNS) {
                    throw row.get()
                            .error("the sheet is past the limit of " + MOST_ROWS + " rows, " + MOST_COLUMNS
                                    + " columns or " + MOST_CELLS + " cells.");
                }
            }
        }
        return rows;
    }

    private Optional<Row> nextRow() {
        int firstLine = line;
        int width = 0;
        int column = 0;
        do {
            // Cells past the limit share one place: the row is refused anyway.
            int place = 2 * Math.min(column++, MOST_COLUMNS);
            if (place == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * place);
            }
            if (scanCell(place)) {
                width = place / 2 + 1;
            }
        } while (position++ < text.length() && text.charAt(position - 1) == separator);
        line++;
        return width == 0 ? Optional.empty() : Optional.of(new Row(file, firstLine, Arrays.copyOf(bounds, 2 * width)));
    }

    /** Records a cell's bounds, with a negative start if it is quoted, and tells whether it holds anything. */
    private boolean scanCell(int place) {
        position = skipBlanks(position);
        int from = position;
        int to = closingQuote();
        boolean quoted = to >= 0;
        if (quoted) {
            line += (int) IntStream.range(from, to)
                    .filter(i -> text.charAt(i) == '\n')
                    .count();
            from++;
            position = skipBlanks(to + 1);
        } else {
            while (!endsCell(position)) {
                position++;
            }
            to = position;
        }
        while (from < to && Amounts.isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && Amounts.isBlank(text.charAt(to - 1))) {
            to--;
        }
        bounds[place] = quoted ? -from : from;
        bounds[place + 1] = to;
        return from < to;
    }

    /** Finds the quote that closes the cell at the current position, or gives -1 if the cell is not a quoted one. */
    private int closingQuote() {
        if (!text.startsWith("\"", position)) {
            return -1;
        }
        int quote = text.indexOf('"', position + 1);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        if (quote < 0) {
            unclosedQuoteLine = line;
        }
        return quote >= 0 && endsCell(skipBlanks(quote + 1)) ? quote : -1;
    }

    private int skipBlanks(int from) {
        int at = from;
        while (!endsCell(at) && Amounts.isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean endsCell(int at) {
        return at >= text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
    }
}
