package org.superpose.api.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Recognises what people add to a table for their own use, and what would else pass for one more job or machine. */
final class Totals {
    private static final Headings TOTAL = Headings.of(
            "total, sum, grand total, subtotal, total time, total cost, summe, gesamt, somme, totale, totaal, toplam");
    private static final Headings REMARK =
            Headings.of("note, comment, remark, description, id, no, nr, due date, deadline, priority");

    /** Totals are often saved with fewer decimals than were added up. */
    private static final double TOLERANCE = 0.005;

    private static final int LAST_ROWS = 3;

    private Totals() {}

    static boolean isRemark(String heading) {
        return REMARK.matchesUnnumbered(heading);
    }

    /** Leaves out a row of totals at the table's foot. One that is so named and does not add up is refused. */
    static List<Row> without(List<Row> rows, Consumer<String> notes) {
        List<Row> kept = new ArrayList<>(rows);
        for (int i = rows.size() - 1; i >= Math.max(1, rows.size() - LAST_ROWS); i--) {
            Row row = rows.get(i);
            if (row.filledColumns().anyMatch(column -> TOTAL.matchesUnnumbered(row.cell(column)))) {
                List<Row> above = rows.subList(0, i);
                if (row.filledColumns().noneMatch(column -> sumsColumn(row, above, column))) {
                    throw row.error("this looks like a row of totals, but does not add up. Remove or rename it.");
                }
                notes.accept("the totals in line " + row.line() + " are not used.");
                kept.remove(i);
            }
        }
        return List.copyOf(kept);
    }

    /** Tells whether a column is headed as a total and, in the first row, is that of the given ones. */
    static boolean isTotal(Sheet sheet, int column, List<Integer> summed) {
        Row row = sheet.rows().get(0);
        return TOTAL.matchesUnnumbered(sheet.header().cell(column))
                && addsUp(row.cell(column), summed.stream().map(row::cell).toList());
    }

    private static boolean sumsColumn(Row total, List<Row> above, int column) {
        return addsUp(
                total.cell(column), above.stream().map(row -> row.cell(column)).toList());
    }

    private static boolean addsUp(String total, List<String> cells) {
        return Arrays.stream(DecimalMark.values()).anyMatch(mark -> {
            double sum = cells.stream()
                    .mapToDouble(mark::parse)
                    .filter(Double::isFinite)
                    .sum();
            return Math.abs(mark.parse(total) - sum) < TOLERANCE * sum;
        });
    }
}
