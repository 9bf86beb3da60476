package org.superpose.experiment.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.superpose.experiment.internal.analysis.Comparison;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.analysis.Statistics;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.stats.Friedman;
import org.superpose.experiment.internal.store.ProblemFacts;

/** The tables of a paper's results section. */
final class LatexTables {
    private final Results results;
    private final Statistics statistics;
    private final List<String> labels;

    LatexTables(Results results) {
        this.results = results;
        statistics = results.statistics();
        labels = results.algorithms().stream().map(Latex::text).toList();
    }

    String text() {
        return "% Superpose tables, format 1. They need \\usepackage{booktabs,longtable}.\n{\\footnotesize\\setlength{\\tabcolsep}{3pt}\n\n"
                + summary() + statistics.friedman().map(this::ranking).orElse("") + pairs() + "}\n";
    }

    private String summary() {
        List<String> rows = new ArrayList<>();
        for (ProblemFacts problem : results.problems()) {
            List<Sample> samples = results.on(problem);
            rows.add((rows.isEmpty() ? "" : "\\addlinespace\n") + "\\multicolumn{8}{l}{\\textit{"
                    + Latex.text(problem.label()) + "}} \\\\*\n");
            samples.forEach(sample -> rows.add(Latex.row(List.of(
                    Latex.text(sample.algorithm()),
                    value(sample.best(), false),
                    value(sample.median(), false),
                    value(sample.mean(), samples.size() > 1 && sample.leads(samples)),
                    value(sample.worst(), false),
                    rough(sample.deviation()),
                    sample.feasibleRuns() + "/" + sample.runs().size(),
                    Latex.text(Figures.percent(sample.successRate())).replace(Figures.NONE, "--")))));
        }
        return Latex.table(
                "Objectives of the feasible runs. The best mean among the algorithms with the most feasible runs is bold.",
                1,
                List.of("Algorithm", "Best", "Median", "Mean", "Worst", "SD", "Feasible", "Success"),
                rows);
    }

    private String ranking(Friedman friedman) {
        List<String> rows = statistics.bestFirst().stream()
                .map(algorithm -> Latex.row(List.of(
                        labels.get(algorithm),
                        Figures.decimals(statistics.meanRank(algorithm), 2),
                        Long.toString(statistics.firstPlaces(algorithm)),
                        statistics.score(algorithm).isEmpty()
                                ? "--"
                                : statistics.score(algorithm).toString())))
                .toList();
        String test = Double.isNaN(friedman.p()) ? "" : " (Friedman's test: $p$ = " + rough(friedman.p()) + ")";
        return Latex.table(
                "Mean ranks on " + Figures.count(friedman.blocks(), "problem") + test + ".",
                1,
                List.of("Algorithm", "Mean rank", "First places", "Wins / ties / losses"),
                rows);
    }

    private String pairs() {
        List<String> rows = statistics.comparisons().stream()
                .filter(test -> test.test() == Comparison.Test.SIGNED_RANK)
                .map(test -> Latex.row(List.of(
                        labels.get(test.a()),
                        labels.get(test.b()),
                        statistics.score(test.a(), test.b()).isEmpty()
                                ? "--"
                                : statistics.score(test.a(), test.b()).toString(),
                        rough(test.result().p()),
                        Latex.number(Figures.digits(test.adjustedP(), 3), test.adjustedP() < Comparison.LEVEL),
                        Latex.number(Figures.decimals(test.result().effect(), 2), false))))
                .toList();
        return rows.isEmpty()
                ? ""
                : Latex.table(
                        "Wilcoxon's signed-rank tests of the problems' means. A positive rank-biserial correlation $r$ favours A.",
                        2,
                        List.of("A", "B", "Wins / ties / losses of A", "$p$", "Holm's $p$", "$r$"),
                        rows);
    }

    private static String value(double value, boolean bold) {
        return Latex.number(Figures.value(value), bold);
    }

    private static String rough(double value) {
        return Latex.number(Figures.digits(value, 3), false);
    }
}
