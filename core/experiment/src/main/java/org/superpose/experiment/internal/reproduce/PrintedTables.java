package org.superpose.experiment.internal.reproduce;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.superpose.api.InputException;
import org.superpose.api.text.Headings;
import org.superpose.api.text.Row;
import org.superpose.api.text.Sheet;
import org.superpose.api.text.TextFile;
import org.superpose.api.text.YamlNode;
import org.superpose.experiment.internal.plan.Origin;
import org.superpose.experiment.internal.plan.Plan;

/** Reads a paper's rows from a sheet with fixed headings. */
final class PrintedTables {
    private static final List<String> REQUIRED = List.of("table", "algorithm", "problem");
    private static final List<String> OPTIONAL = List.of("evaluations", "runs", "best", "mean", "sd", "hits", "note");

    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Row> rows;

    PrintedTables(TextFile file) {
        Sheet sheet = Sheet.read(file, Headings.of("problem"), Optional.empty(), note -> {});
        Origin header = sheet.header()::error;
        List<String> known = Stream.concat(REQUIRED.stream(), OPTIONAL.stream()).toList();
        for (int column : sheet.columns()) {
            String heading = sheet.header().cell(column).toLowerCase(Locale.ROOT);
            if (!known.contains(heading)) {
                throw header.error(
                        InputException.unknown("column", heading, known).getMessage());
            }
            if (columns.put(heading, column) != null) {
                throw header.error("the column '" + heading + "' is repeated.");
            }
        }
        if (!columns.keySet().containsAll(REQUIRED)) {
            throw header.error("the columns " + String.join(", ", REQUIRED) + " are needed.");
        }
        rows = sheet.rows();
    }

    List<Row> rows() {
        return rows;
    }

    String text(Row row, String heading) {
        Integer column = columns.get(heading);
        return column == null ? "" : row.cell(column);
    }

    /** Reads a row. Its part's entry gives the budget and the runs where the paper prints none. */
    PrintedRow read(Row row, YamlNode part) {
        return new PrintedRow(
                text(row, "table"),
                text(row, "algorithm"),
                text(row, "problem"),
                count(row, "evaluations", part, Long.MAX_VALUE),
                (int) count(row, "runs", part, Plan.MOST_RUNS),
                figure(row, "best"),
                figure(row, "mean"),
                figure(row, "sd"),
                figure(row, "hits"),
                text(row, "note"));
    }

    private long count(Row row, String heading, YamlNode part, long most) {
        Printed count = figure(row, heading);
        if (!count.exists()) {
            return part.find(heading)
                    .orElseThrow(() -> row.error("neither this row nor its part states '" + heading + "'."))
                    .wholeNumber(1, most);
        }
        double value = count.value();
        if (value < 1 || value > (double) most || value != Math.rint(value)) {
            throw row.error("'" + heading + "' must be a whole number from 1 to " + most + ".");
        }
        return (long) value;
    }

    private Printed figure(Row row, String heading) {
        String text = text(row, heading);
        try {
            return text.isEmpty() ? Printed.NONE : Printed.parse(text);
        } catch (NumberFormatException e) {
            throw row.error("'" + heading + "' must be a number with a decimal point, not '" + text + "'.");
        }
    }
}
