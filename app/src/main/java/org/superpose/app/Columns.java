package org.superpose.app;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.superpose.internal.Points;

/** Rows of text whose columns line up. */
final class Columns {
    private static final int WIDEST_PADDED = 48;
    private static final Pattern CONTROL_CODES = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private final List<List<String>> rows = new ArrayList<>();

    /** Keeps users' text from driving the terminal. */
    static String printable(String text) {
        return CONTROL_CODES.matcher(text).replaceAll("?");
    }

    Columns row(Object... cells) {
        return rowOf(List.of(cells));
    }

    Columns rowOf(List<?> cells) {
        rows.add(cells.stream()
                .map(cell -> printable(Points.text(cell)).replace('\n', ' '))
                .toList());
        return this;
    }

    void print(PrintWriter out, String indent) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] =
                        Math.max(widths[i], Math.min(WIDEST_PADDED, row.get(i).length()));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" "
                                .repeat(2 + Math.max(0, widths[i] - row.get(i).length())));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
