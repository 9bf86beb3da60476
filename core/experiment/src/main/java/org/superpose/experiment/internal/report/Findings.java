package org.superpose.experiment.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.superpose.experiment.internal.analysis.Comparison;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.analysis.Score;
import org.superpose.experiment.internal.analysis.Statistics;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.stats.Friedman;

/** What an experiment shows, in words. It claims no difference that a test does not bear out. */
public final class Findings {
    private static final int MOST_NAMES = 8;

    private final Results results;
    private final Statistics statistics;
    private final List<String> labels;

    public Findings(Results results) {
        this.results = results;
        statistics = results.statistics();
        labels = results.algorithms();
    }

    /** Returns the main finding in a few sentences. */
    public String verdict() {
        Optional<Friedman> ranked = statistics.friedman();
        if (ranked.isEmpty()) {
            return "Too few runs are stored to compare the algorithms.";
        }
        if (results.samples().stream().allMatch(sample -> sample.feasibleRuns() == 0)) {
            return "No run found a feasible point.";
        }
        if (labels.size() == 1) {
            return alone();
        }
        Friedman friedman = ranked.get();
        int leader = statistics.bestFirst().get(0);
        return ranking(friedman, leader)
                + (friedman.blocks() > 1 ? acrossProblems(friedman, leader) : onOneProblem(leader));
    }

    private String alone() {
        List<Sample> judged = results.samples().stream()
                .filter(sample -> !Double.isNaN(sample.successRate()))
                .toList();
        long solved = judged.stream().filter(sample -> sample.successRate() > 0).count();
        return labels.get(0) + " is the only algorithm, so nothing is compared."
                + (judged.isEmpty()
                        ? ""
                        : " Of " + Figures.count(judged.size(), "problem") + " with a known goal, it solved " + solved
                                + " at least once.");
    }

    private String ranking(Friedman friedman, int leader) {
        List<Integer> leaders = statistics.bestFirst().stream()
                .filter(algorithm -> statistics.meanRank(algorithm) == statistics.meanRank(leader))
                .toList();
        String rank = friedman.blocks() == 1
                ? "by the mean on the one problem"
                : "with a mean rank of " + Figures.decimals(statistics.meanRank(leader), 2) + " on "
                        + Figures.count(friedman.blocks(), "problem");
        return names(leaders) + (leaders.size() > 1 ? " share the first place, " : " ranks first, ") + rank + ".";
    }

    private String acrossProblems(Friedman friedman, int leader) {
        String p = " (Friedman's test, p = " + Figures.digits(friedman.p(), 2) + ").";
        String ranks = friedman.p() < Comparison.LEVEL
                ? " The ranks differ significantly"
                : " The ranks do not differ significantly";
        return ranks
                + p
                + (canSeparateAPair(friedman.blocks())
                        ? rivals(leader, Comparison.Test.SIGNED_RANK, " Across the problems, ")
                        : " The problems are too few for a signed-rank test to separate any pair."
                                + againstRunnerUp(leader));
    }

    /** The least p is that of a win on every problem, and Holm's method multiplies it by the number of pairs. */
    private boolean canSeparateAPair(int problems) {
        return Math.scalb(labels.size() * (labels.size() - 1.0), -problems) < Comparison.LEVEL;
    }

    private String againstRunnerUp(int leader) {
        int second = statistics.bestFirst().get(1);
        Score score = statistics.score(leader, second);
        return score.isEmpty()
                ? ""
                : " By rank-sum tests, %s beats %s on %s and loses on %s."
                        .formatted(
                                labels.get(leader),
                                labels.get(second),
                                Figures.count(score.wins(), "problem"),
                                score.losses());
    }

    private String onOneProblem(int leader) {
        return statistics.score(leader).isEmpty()
                ? " One run each is too few for a test."
                : rivals(leader, Comparison.Test.RANK_SUM, " Over the runs, ");
    }

    private String rivals(int leader, Comparison.Test test, String opening) {
        Map<String, List<Integer>> byRelation = new LinkedHashMap<>();
        for (int rival : statistics.bestFirst()) {
            statistics
                    .find(leader, rival, test)
                    .ifPresent(found -> byRelation
                            .computeIfAbsent(relation(found, leader, rival), unused -> new ArrayList<>())
                            .add(rival));
        }
        String relations = byRelation.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().startsWith("not")))
                .map(entry -> entry.getKey() + names(entry.getValue()))
                .collect(Collectors.joining(", but "));
        return opening + labels.get(leader) + " is " + relations + " (" + test.id()
                + " tests with Holm's adjustment, at the " + Figures.percent(Comparison.LEVEL) + " level).";
    }

    private static String relation(Comparison test, int leader, int rival) {
        if (test.isWonBy(leader)) {
            return "significantly better than ";
        }
        return test.isWonBy(rival) ? "significantly worse than " : "not significantly different from ";
    }

    private String names(List<Integer> algorithms) {
        List<String> names = new ArrayList<>(
                algorithms.stream().limit(MOST_NAMES).map(labels::get).toList());
        if (algorithms.size() > MOST_NAMES) {
            names.add(Figures.count(algorithms.size() - MOST_NAMES, "other"));
        }
        String last = names.remove(names.size() - 1);
        return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
    }

    /** Returns a sentence for each kind of run that the figures do not cover. */
    public List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        long missing = results.missingRuns();
        long failed = results.failedRuns();
        long stored = results.storedRuns();
        long infeasible = stored
                - failed
                - results.samples().stream().mapToLong(Sample::feasibleRuns).sum();
        if (missing > 0) {
            caveats.add("The experiment is unfinished: it lacks " + Figures.count(missing, "run") + " of "
                    + Figures.value((double) (stored + missing)) + ".");
        }
        if (failed > 0) {
            caveats.add(Figures.count(failed, "run") + " failed. Such a run ranks last and is in no mean.");
        }
        if (infeasible > 0) {
            caveats.add(Figures.count(infeasible, "run")
                    + " found no feasible point. Such a run ranks last and is in no mean.");
        }
        return caveats;
    }
}
