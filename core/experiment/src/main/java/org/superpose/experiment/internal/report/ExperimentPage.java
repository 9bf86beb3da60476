package org.superpose.experiment.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.superpose.experiment.internal.analysis.Checkpoints;
import org.superpose.experiment.internal.analysis.Comparison;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.analysis.Statistics;
import org.superpose.experiment.internal.analysis.TargetShares;
import org.superpose.experiment.internal.page.Axis;
import org.superpose.experiment.internal.page.CriticalDifferenceDiagram;
import org.superpose.experiment.internal.page.Element;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.page.LineChart;
import org.superpose.experiment.internal.page.Page;
import org.superpose.experiment.internal.store.Manifest;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.StoredRun;
import org.superpose.experiment.internal.store.Trace;

/** An experiment's {@code report.html}. Its size is bounded, however many runs and problems there are. */
final class ExperimentPage {
    /** How many pairs of an algorithm and a problem get charts, and how many get a mean in the overview. */
    private static final int MOST_CHARTED = 600;

    private static final int MOST_TABULATED = 6000;
    private static final int MOST_PROBLEMS_CHARTED = 150;
    private static final int MOST_PROBLEMS_OPEN = 12;

    private final Results results;
    private final Statistics statistics;
    private final List<String> labels;
    private final ResultTables tables;

    ExperimentPage(Results results) {
        this.results = results;
        statistics = results.statistics();
        labels = results.algorithms();
        tables = new ResultTables(results);
    }

    String html() {
        Manifest manifest = results.manifest();
        Page page = new Page(manifest.name(), subtitle(manifest));
        Findings findings = new Findings(results);
        page.add(
                Page.verdict(findings.verdict()),
                findings.caveats().stream().map(Page::warning).toList());

        TargetShares shares = new TargetShares(labels.size(), Checkpoints.upTo(mostEvaluations(results.samples())));
        List<Element> problems = problems(shares);
        page.section(
                "Ranking",
                tables.ranking(),
                Page.note(
                        "Each problem ranks the algorithms by their share of feasible runs, then by their mean. Wins, ties and"
                                + " losses count the rank-sum tests against every other algorithm on every problem."),
                Page.columns(criticalDifference().stream().toList(), targets(shares)));
        if (labels.size() > 1) {
            page.section(
                    "Pairs",
                    tables.pairs(),
                    Page.note(
                            "Two-sided tests of the problems' means, adjusted by Holm's method over all pairs; bold is significant"
                                    + " at the 5% level. The rank-biserial correlation r is 1 where A is better on every problem."));
        }
        List<ProblemFacts> tabulated = first(MOST_TABULATED / labels.size());
        page.section(
                "Means",
                tables.means(tabulated),
                Page.note("The mean objective of the feasible runs, with their number where some run is not feasible."
                        + cut(tabulated.size())));
        page.section(
                "Problems",
                Page.note(
                        "Adjusted p is that of the rank-sum test against the algorithm with the best mean, and effect A the chance"
                                + " that a run of that one is the better. Click a legend's entry to hide its curve."
                                + cut(problems.size())),
                problems);
        if (results.failedRuns() > 0) {
            page.section("Failures", tables.failures());
        }
        return page.section(
                        "Setup",
                        tables.settings(),
                        Page.note("Made with " + String.join(", ", manifest.plugins()) + "."))
                .html();
    }

    private String subtitle(Manifest manifest) {
        List<String> limits =
                results.problems().stream().map(ProblemFacts::limits).distinct().toList();
        return "%s on %s, %s each%s, from seed %s"
                .formatted(
                        Figures.count(labels.size(), "algorithm"),
                        Figures.count(results.problems().size(), "problem"),
                        Figures.count(manifest.runs(), "run"),
                        limits.size() == 1 ? " of " + limits.get(0) : "",
                        manifest.seed());
    }

    /** Reads one problem's traces at a time, for its charts and for the shares of targets. */
    private List<Element> problems(TargetShares shares) {
        int charted = first(Math.min(MOST_PROBLEMS_CHARTED, MOST_CHARTED / labels.size()))
                .size();
        List<Element> sections = new ArrayList<>();
        for (ProblemFacts problem : results.problems()) {
            List<List<Trace>> traces = results.on(problem).stream()
                    .map(sample -> sample.runs().stream()
                            .map(run -> results.details(run).trace())
                            .toList())
                    .toList();
            shares.add(problem, traces);
            if (sections.size() < charted) {
                sections.add(problem(problem, traces, charted <= MOST_PROBLEMS_OPEN || sections.isEmpty()));
            }
        }
        return sections;
    }

    private Element problem(ProblemFacts problem, List<List<Trace>> traces, boolean open) {
        List<Sample> samples = results.on(problem);
        String facts = "%s: %s the %s, dimension %s, %s a run.%s"
                .formatted(
                        problem.settings(),
                        problem.sense().id(),
                        problem.objectiveName(),
                        problem.dimension(),
                        problem.limits(),
                        problem.bestKnown().isPresent()
                                ? " Best known: "
                                        + Figures.value(problem.bestKnown().getAsDouble()) + "."
                                : "");
        return Page.foldable(
                problem.label(),
                open,
                Page.note(facts),
                Page.columns(
                        ProblemFigures.convergence(problem, labels, traces, mostEvaluations(samples)),
                        ProblemFigures.boxPlot(
                                problem,
                                labels,
                                samples.stream().map(Sample::objectives).toList())),
                tables.problem(problem));
    }

    private Optional<Element> criticalDifference() {
        return statistics
                .friedman()
                .filter(friedman -> !Double.isNaN(friedman.p()))
                .map(
                        friedman -> Page.figure(
                                "critical-difference",
                                CriticalDifferenceDiagram.of(
                                        labels, friedman.meanRanks(), friedman.criticalDifference(Comparison.LEVEL)),
                                "Mean ranks, the best on the left. A bar joins algorithms that Nemenyi's test does not tell apart at the 5% level."));
    }

    private Element targets(TargetShares shares) {
        double[] checkpoints = shares.checkpoints();
        LineChart chart =
                new LineChart(ProblemFigures.evaluations(checkpoints), Axis.linear("share of targets reached", 0, 1));
        IntStream.range(0, labels.size())
                .forEach(algorithm -> chart.curve(algorithm, labels.get(algorithm), checkpoints, shares.of(algorithm)));
        return Page.figure(
                "targets",
                chart.toElement(),
                "The share of targets reached, over all runs and problems. Each problem has " + TargetShares.TARGETS
                        + ", on a logarithmic scale from a typical first point to the best known value.");
    }

    private List<ProblemFacts> first(int count) {
        return results.problems().stream().limit(Math.max(1, count)).toList();
    }

    private String cut(int shown) {
        int all = results.problems().size();
        return shown < all
                ? " These are the first " + shown + " of " + Figures.count(all, "problem") + "; summary.csv has all."
                : "";
    }

    private static long mostEvaluations(List<Sample> samples) {
        return samples.stream()
                .flatMap(sample -> sample.runs().stream())
                .mapToLong(StoredRun::evaluations)
                .max()
                .orElse(1);
    }
}
