package org.superpose.experiment.internal.report;

import static org.superpose.experiment.internal.page.HtmlTable.number;
import static org.superpose.experiment.internal.page.HtmlTable.percent;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.superpose.experiment.internal.analysis.Comparison;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.analysis.Score;
import org.superpose.experiment.internal.analysis.Statistics;
import org.superpose.experiment.internal.page.Element;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.page.HtmlTable;
import org.superpose.experiment.internal.page.Palette;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.StoredRun;

/** The sortable tables of an experiment's page. */
final class ResultTables {
    private static final int MOST_ALGORITHMS_ALL_PAIRED = 12;
    private static final int MOST_FAILURES_LISTED = 50;

    private final Results results;
    private final Statistics statistics;
    private final List<String> labels;
    private final int leader;

    ResultTables(Results results) {
        this.results = results;
        statistics = results.statistics();
        labels = results.algorithms();
        leader = statistics.bestFirst().get(0);
    }

    Element ranking() {
        HtmlTable table = new HtmlTable(
                "Algorithm",
                "Mean rank",
                "First places",
                "Wins / ties / losses",
                "Success",
                "Feasible",
                "Seconds a run");
        for (int algorithm : statistics.bestFirst()) {
            List<Sample> samples = results.problems().stream()
                    .map(problem -> results.on(problem).get(algorithm))
                    .toList();
            double rank = statistics.meanRank(algorithm);
            table.row(
                    name(algorithm),
                    new HtmlTable.Numeric(rank, Figures.decimals(rank, 2)).boldIf(rank == statistics.meanRank(leader)),
                    statistics.firstPlaces(algorithm),
                    score(statistics.score(algorithm)),
                    percent(mean(samples, Sample::successRate)),
                    percent(mean(
                            samples,
                            sample -> (double) sample.feasibleRuns()
                                    / sample.runs().size())),
                    number(mean(samples, Sample::meanSeconds), 2));
        }
        return table.toElement();
    }

    private static double mean(List<Sample> samples, ToDoubleFunction<Sample> figure) {
        return samples.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** Pairs every algorithm with those that rank after it; of very many, only the first. */
    Element pairs() {
        HtmlTable table = new HtmlTable(
                "A",
                "B",
                "Wins / ties / losses of A",
                "Signed-rank p",
                "adjusted",
                "Effect r",
                "Paired t p",
                "adjusted");
        List<Integer> order = statistics.bestFirst();
        for (int place = 0; place < (order.size() <= MOST_ALGORITHMS_ALL_PAIRED ? order.size() : 1); place++) {
            int a = order.get(place);
            for (int b : order.subList(place + 1, order.size())) {
                Optional<Comparison> ranks = statistics.find(a, b, Comparison.Test.SIGNED_RANK);
                Optional<Comparison> t = statistics.find(a, b, Comparison.Test.PAIRED_T);
                table.row(
                        name(a),
                        name(b),
                        score(statistics.score(a, b)),
                        p(ranks),
                        adjusted(ranks),
                        effect(ranks, a),
                        p(t),
                        adjusted(t));
            }
        }
        return table.toElement();
    }

    /** Has a row for each of these problems, and a column for each algorithm. */
    Element means(List<ProblemFacts> problems) {
        HtmlTable table = new HtmlTable(Stream.concat(Stream.of("Problem", "Best known"), labels.stream())
                .toList());
        for (ProblemFacts problem : problems) {
            List<Sample> samples = results.on(problem);
            Stream<Object> head = Stream.of(problem.label(), problem.bestKnown().orElse(Double.NaN));
            table.row(Stream.concat(head, samples.stream().map(sample -> meanWithShare(sample, samples)))
                    .toArray());
        }
        return table.toElement();
    }

    private static HtmlTable.Numeric meanWithShare(Sample sample, List<Sample> rivals) {
        String share = sample.feasibleRuns() < sample.runs().size() ? " (" + feasible(sample) + ")" : "";
        return new HtmlTable.Numeric(
                sample.mean(), Figures.value(sample.mean()) + share, rivals.size() > 1 && sample.leads(rivals));
    }

    /** Sums up one problem, and tests each algorithm against the one with the best mean there. */
    Element problem(ProblemFacts problem) {
        List<Sample> samples = results.on(problem);
        int best = IntStream.range(0, samples.size())
                .filter(i -> samples.get(i).leads(samples))
                .findFirst()
                .orElse(0);
        HtmlTable table = new HtmlTable(
                "Algorithm", "Best", "Median", "Mean", "Worst", "SD", "Success", "Feasible", "Adjusted p", "Effect A");
        for (int algorithm = 0; algorithm < samples.size(); algorithm++) {
            Sample sample = samples.get(algorithm);
            Optional<Comparison> test = statistics.find(best, algorithm, problem);
            table.row(
                    name(algorithm),
                    sample.best(),
                    sample.median(),
                    number(sample.mean()).boldIf(samples.size() > 1 && sample.leads(samples)),
                    sample.worst(),
                    number(sample.deviation(), 3),
                    percent(sample.successRate()),
                    new HtmlTable.Numeric(sample.feasibleRuns(), feasible(sample)),
                    adjusted(test),
                    effect(test, best));
        }
        return table.toElement();
    }

    Element failures() {
        HtmlTable table = new HtmlTable("Algorithm", "Problem", "Failed runs", "First seed", "Its cause");
        results.samples().stream()
                .filter(sample -> sample.failedRuns() > 0)
                .limit(MOST_FAILURES_LISTED)
                .forEach(sample -> {
                    StoredRun first = sample.runs().stream()
                            .filter(StoredRun::failed)
                            .findFirst()
                            .orElseThrow();
                    table.row(
                            sample.algorithm(),
                            sample.problem().label(),
                            sample.failedRuns(),
                            Long.toString(first.seed()),
                            first.error().orElseThrow());
                });
        return table.toElement();
    }

    Element settings() {
        HtmlTable table = new HtmlTable("Label", "Algorithm");
        List<String> settings = List.copyOf(results.manifest().algorithms().values());
        IntStream.range(0, labels.size()).forEach(algorithm -> table.row(name(algorithm), settings.get(algorithm)));
        return table.toElement();
    }

    private Element name(int algorithm) {
        return Palette.keyed(algorithm, labels.get(algorithm));
    }

    private static String feasible(Sample sample) {
        return sample.feasibleRuns() + " of " + sample.runs().size();
    }

    private static HtmlTable.Numeric score(Score score) {
        return score.isEmpty()
                ? number(Double.NaN)
                : new HtmlTable.Numeric(score.wins() - score.losses(), score.toString());
    }

    private static HtmlTable.Numeric p(Optional<Comparison> test) {
        return number(test.map(found -> found.result().p()).orElse(Double.NaN), 2);
    }

    private static HtmlTable.Numeric adjusted(Optional<Comparison> test) {
        double p = test.map(Comparison::adjustedP).orElse(Double.NaN);
        return number(p, 2).boldIf(p < Comparison.LEVEL);
    }

    private static HtmlTable.Numeric effect(Optional<Comparison> test, int algorithm) {
        double effect = test.map(found -> found.effectFor(algorithm)).orElse(Double.NaN);
        return new HtmlTable.Numeric(effect, Figures.decimals(effect, 2));
    }
}
