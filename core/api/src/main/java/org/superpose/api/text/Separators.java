package org.superpose.api.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from a file's first rows what separates its cells, and whether it is a sheet at all. */
final class Separators {
    /** A file with tabs may hold the other two in its cells, and one with semicolons commas, so a tie goes in this order. */
    private static final String CANDIDATES = "\t;,";

    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\\n\"])\"?[ \\t]*\\n", Pattern.CASE_INSENSITIVE);

    private Separators() {}

    static char of(TextFile file) {
        Matcher declared = DECLARED.matcher(file.text());
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        int best = 0;
        int bestScore = -1;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            int score = 0;
            for (Row row : sample(file, CANDIDATES.charAt(i))) {
                score += score(row, CANDIDATES.substring(0, i));
            }
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return CANDIDATES.charAt(best);
    }

    /** Splitting "A;1,5" at its comma gives a number too, but leaves a likelier separator in the first cell. */
    private static int score(Row row, String likelier) {
        if (row.width() < 2) {
            return 0;
        }
        if (!row.hasNumber()) {
            return 1;
        }
        return row.cell(0).chars().anyMatch(c -> likelier.indexOf(c) >= 0) ? 2 : 8;
    }

    static boolean isSheet(TextFile file) {
        char separator = of(file);
        List<Row> rows = sample(file, separator);
        int bare = 0;
        int separated = 0;
        boolean endsSeparated = false;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (isBareNumbers(row, separator)) {
                boolean captionFollows = i + 1 < rows.size() && rows.get(i + 1).width() == 1;
                if (bare++ == 0 && i > 0 && !captionFollows && isHeaded(row, rows.get(i - 1))) {
                    return true;
                }
                endsSeparated = false;
            } else if (row.width() > 1 && row.hasNumber()) {
                separated++;
                endsSeparated = true;
            }
        }
        return bare == 0 ? rows.stream().anyMatch(row -> row.width() > 1) : separated > bare && endsSeparated;
    }

    /** With tabs and numbers for names, only its header tells a sheet. A benchmark begins with one or two sizes. */
    private static boolean isHeaded(Row row, Row above) {
        long cells = row.filledColumns().count();
        return cells > 2
                && above.width() >= row.width()
                && above.filledColumns().count() >= cells - 1;
    }

    private static boolean isBareNumbers(Row row, char separator) {
        return (separator == '\t' || row.width() == 1)
                && row.filledColumns().allMatch(column -> isBareNumbers(row.cell(column)));
    }

    private static boolean isBareNumbers(String cell) {
        NumberReader reader = new NumberReader(TextFile.of("", cell));
        return reader.skipTitles();
    }

    private static List<Row> sample(TextFile file, char separator) {
        String text = file.text();
        int end = text.indexOf('\n', SAMPLE_CHARACTERS);
        TextFile head = end < 0 ? file : TextFile.of(file.name(), text.substring(0, end));
        return new RowScanner(head, separator).sample(SAMPLE_ROWS);
    }
}
