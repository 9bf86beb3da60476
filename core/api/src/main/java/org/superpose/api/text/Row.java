package org.superpose.api.text;

import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.superpose.api.InputException;

/** A row of a {@link Sheet}. Immutable. */
public final class Row {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\u00a0]");

    private final TextFile file;
    private final int line;

    /** Where each cell begins and ends in the file's text. A string for each would take several times the memory. */
    private final int[] bounds;

    Row(TextFile file, int line, int[] bounds) {
        this.file = file;
        this.line = line;
        this.bounds = bounds;
    }

    /** Returns the line on which it begins, counted from 1. */
    public int line() {
        return line;
    }

    /** Returns the number of cells up to the last one that is not empty. */
    public int width() {
        return bounds.length / 2;
    }

    /** Returns a cell without quotes, outer blanks and control characters; empty beyond the row's end. */
    public String cell(int column) {
        if (isEmpty(column)) {
            return "";
        }
        int from = bounds[2 * column];
        String cell = file.text().substring(Math.abs(from), bounds[2 * column + 1]);
        if (from < 0) {
            cell = cell.replace("\"\"", "\"");
        }
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
                return Normalizer.normalize(CONTROL.matcher(cell).replaceAll(" "), Normalizer.Form.NFC);
            }
        }
        return cell;
    }

    /** Tells whether a cell holds a number, with whichever decimal mark. */
    public boolean isNumber(int column) {
        return DecimalMark.isNumber(cell(column));
    }

    /** Returns an error that names the file and this row's line. */
    public InputException error(String cause) {
        return file.error(line, cause);
    }

    boolean isEmpty(int column) {
        return column >= width() || Math.abs(bounds[2 * column]) == bounds[2 * column + 1];
    }

    IntStream filledColumns() {
        return IntStream.range(0, width()).filter(column -> !isEmpty(column));
    }

    int firstFilled() {
        return filledColumns().findFirst().orElseThrow();
    }

    boolean hasNumber() {
        return filledColumns().anyMatch(this::isNumber);
    }
}
