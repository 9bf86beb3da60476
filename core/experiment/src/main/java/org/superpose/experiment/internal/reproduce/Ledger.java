package org.superpose.experiment.internal.reproduce;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.internal.text.Csv;

/**
 * What became of every row of a paper.
 *
 * @param method what was run, in words
 */
public record Ledger(Paper paper, String method, Map<Part, List<Outcome>> parts) {
    private static final String CSV_HEADER = """
            table,algorithm,problem,evaluations,printed_runs,printed_best,printed_mean,printed_sd,\
            runs,best,median,mean,sd,compared,printed,measured,margin,verdict,remark,note
            """;

    public List<Outcome> outcomes() {
        return parts.values().stream().flatMap(List::stream).toList();
    }

    /** Counts the rows of each verdict that occurs. */
    Map<Verdict, Long> counts() {
        return outcomes().stream()
                .collect(Collectors.groupingBy(Outcome::verdict, TreeMap::new, Collectors.counting()));
    }

    /** Returns the counts as a sentence. */
    public String tally() {
        return counts().entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", Figures.count(outcomes().size(), "row") + ": ", "."));
    }

    String csv() {
        return CSV_HEADER + outcomes().stream().map(Ledger::csvRow).collect(Collectors.joining());
    }

    private static String csvRow(Outcome outcome) {
        PrintedRow row = outcome.row();
        Measured ours = outcome.measured();
        return Csv.row(List.of(
                row.table(),
                row.algorithm(),
                row.problem(),
                row.evaluations(),
                row.runs(),
                row.best().value(),
                row.mean().value(),
                row.sd().value(),
                ours.runs(),
                ours.best(),
                ours.median(),
                ours.mean(),
                ours.sd(),
                outcome.rule().findingName(),
                outcome.claim(),
                outcome.finding(),
                outcome.margin(),
                outcome.verdict(),
                outcome.remark(),
                row.note()));
    }
}
