package org.superpose.experiment.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.superpose.experiment.internal.stats.Friedman;
import org.superpose.experiment.internal.stats.SignificanceTests;
import org.superpose.experiment.internal.stats.TestResult;
import org.superpose.experiment.internal.store.ProblemFacts;

/** The ranking of an experiment's algorithms and the tests between them. Algorithms go by their places in the plan. */
public final class Statistics {
    private record Pair(int a, int b) {
        static Pair of(int one, int other) {
            return new Pair(Math.min(one, other), Math.max(one, other));
        }
    }

    private final int algorithms;
    private final List<List<Sample>> complete;
    private final Optional<Friedman> friedman;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final Map<Pair, List<Comparison>> byPair = new HashMap<>();

    Statistics(Results results) {
        algorithms = results.algorithms().size();
        complete = results.problems().stream()
                .map(results::on)
                .filter(samples ->
                        samples.stream().noneMatch(sample -> sample.runs().isEmpty()))
                .toList();
        List<double[]> places = complete.stream()
                .map(samples -> samples.stream()
                        .mapToDouble(sample -> sample.placesBehind(samples))
                        .toArray())
                .toList();
        friedman = places.isEmpty() ? Optional.empty() : Optional.of(Friedman.of(places));
        addFamily(pair -> acrossProblems(pair, Comparison.Test.SIGNED_RANK, lags(pair), SignificanceTests::signedRank));
        addFamily(pair -> acrossProblems(pair, Comparison.Test.PAIRED_T, finiteLags(pair), SignificanceTests::pairedT));
        for (ProblemFacts problem : results.problems()) {
            List<double[]> costs =
                    results.on(problem).stream().map(Sample::costs).toList();
            addFamily(pair -> rankSum(pair, problem, costs.get(pair.a()), costs.get(pair.b())));
        }
    }

    /** Returns the ranks over the problems on which every algorithm has a run, if there are any. */
    public Optional<Friedman> friedman() {
        return friedman;
    }

    /** Returns the algorithms in the order of their mean ranks. */
    public List<Integer> bestFirst() {
        return IntStream.range(0, algorithms)
                .boxed()
                .sorted(Comparator.comparingDouble(this::meanRank))
                .toList();
    }

    /** Returns NaN if no problem is ranked. */
    public double meanRank(int algorithm) {
        return friedman.map(ranks -> ranks.meanRanks().get(algorithm)).orElse(Double.NaN);
    }

    /** Counts the problems on which no other algorithm ranks before this one. */
    public long firstPlaces(int algorithm) {
        return complete.stream()
                .filter(samples -> samples.get(algorithm).leads(samples))
                .count();
    }

    /** Returns every test for which there is enough data. */
    public List<Comparison> comparisons() {
        return Collections.unmodifiableList(comparisons);
    }

    /** Returns a pair's test across problems, or its first rank-sum test. */
    public Optional<Comparison> find(int one, int other, Comparison.Test test) {
        return between(one, other, test).findFirst();
    }

    /** Returns a pair's test on one problem. */
    public Optional<Comparison> find(int one, int other, ProblemFacts problem) {
        Optional<String> label = Optional.of(problem.label());
        return between(one, other, Comparison.Test.RANK_SUM)
                .filter(test -> test.problem().equals(label))
                .findFirst();
    }

    public Score score(int algorithm, int rival) {
        List<Comparison> tests =
                between(algorithm, rival, Comparison.Test.RANK_SUM).toList();
        int wins = (int) tests.stream().filter(test -> test.isWonBy(algorithm)).count();
        int losses = (int) tests.stream().filter(test -> test.isWonBy(rival)).count();
        return new Score(wins, tests.size() - wins - losses, losses);
    }

    /** Returns the sum of an algorithm's scores against all others. */
    public Score score(int algorithm) {
        return IntStream.range(0, algorithms)
                .mapToObj(rival -> score(algorithm, rival))
                .reduce(Score.NONE, Score::plus);
    }

    private Stream<Comparison> between(int one, int other, Comparison.Test test) {
        return byPair.getOrDefault(Pair.of(one, other), List.of()).stream().filter(found -> found.test() == test);
    }

    private void addFamily(Function<Pair, Optional<Comparison>> test) {
        List<Comparison> family = new ArrayList<>();
        for (int a = 0; a < algorithms; a++) {
            for (int b = a + 1; b < algorithms; b++) {
                test.apply(new Pair(a, b)).ifPresent(family::add);
            }
        }
        double[] adjusted = SignificanceTests.holm(
                family.stream().mapToDouble(Comparison::adjustedP).toArray());
        for (int i = 0; i < adjusted.length; i++) {
            Comparison comparison = family.get(i).adjustedTo(adjusted[i]);
            comparisons.add(comparison);
            byPair.computeIfAbsent(new Pair(comparison.a(), comparison.b()), pair -> new ArrayList<>())
                    .add(comparison);
        }
    }

    private double[] lags(Pair pair) {
        return complete.stream()
                .mapToDouble(samples -> samples.get(pair.a()).lagBehind(samples.get(pair.b())))
                .toArray();
    }

    /** The t test needs sizes, which only the problems have where both algorithms are feasible, and equally often. */
    private double[] finiteLags(Pair pair) {
        return complete.stream()
                .filter(samples -> samples.get(pair.a()).feasibleRuns() > 0)
                .mapToDouble(samples -> samples.get(pair.a()).lagBehind(samples.get(pair.b())))
                .filter(Double::isFinite)
                .toArray();
    }

    private static Optional<Comparison> acrossProblems(
            Pair pair, Comparison.Test test, double[] lags, Function<double[], TestResult> method) {
        if (lags.length < 2) {
            return Optional.empty();
        }
        TestResult result = method.apply(lags);
        return Optional.of(new Comparison(pair.a(), pair.b(), Optional.empty(), test, lags.length, result, result.p()));
    }

    private static Optional<Comparison> rankSum(Pair pair, ProblemFacts problem, double[] a, double[] b) {
        if (a.length < 2 || b.length < 2) {
            return Optional.empty();
        }
        TestResult result = SignificanceTests.rankSum(a, b);
        return Optional.of(new Comparison(
                pair.a(),
                pair.b(),
                Optional.of(problem.label()),
                Comparison.Test.RANK_SUM,
                a.length + b.length,
                result,
                result.p()));
    }
}
