package org.superpose.internal.text;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Table;

/** Writes comma-separated rows in which users' text stays text. */
public final class Csv {
    private static final String STARTS_A_FORMULA = "=+-@\t\r";

    private Csv() {}

    /** Returns a table with its header. */
    public static String of(Table table) {
        return row(table.columns()) + table.rows().stream().map(Csv::row).collect(Collectors.joining());
    }

    /** Returns a row with its line end. Numbers keep full precision; null and one that is not finite are empty. */
    public static String row(List<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.exact(number) : "";
        }
        if (value == null || value instanceof Number) {
            return Objects.toString(value, "");
        }
        String text = value.toString();
        // A spreadsheet would run such a cell, quoted or not, unless an apostrophe comes first.
        String first = text.isBlank() ? text : text.stripLeading();
        if (!text.isEmpty() && STARTS_A_FORMULA.indexOf(first.charAt(0)) >= 0) {
            text = "'" + text;
        }
        boolean quote = text.chars().anyMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0);
        return quote ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
