package org.superpose.experiment.internal.reproduce;

import java.util.List;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;

/**
 * Rows that one experiment measures, and one rule judges.
 *
 * @param name that of the experiment's folder
 * @param algorithms labelled as in the rows
 */
public record Part(String name, List<PlannedAlgorithm> algorithms, Measure measure, Rule rule, List<PrintedRow> rows) {
    /** Says which tables it covers and what their figures are. */
    public String heading() {
        List<String> tables = rows.stream().map(PrintedRow::table).distinct().toList();
        return (tables.size() == 1 ? "Table " : "Tables ") + String.join(", ", tables) + ": " + measure.inWords();
    }
}
