package org.superpose.experiment.internal.tune;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.superpose.api.problem.Sense;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.study.StudyException;

/**
 * How far each run of a design ends from a reference.
 *
 * @param reference the best known value, or the best of these runs if that is better or none is known
 * @param byRow for each setting and run, in percent of the reference if that is {@link #relative}
 * @param lost how many runs failed or found no feasible point
 */
record Deviations(double reference, List<double[]> byRow, long lost) {
    /** A smaller reference counts as zero, and a smaller deviation gives no more signal. */
    private static final double NEGLIGIBLE = 1e-8;

    /** A lost run has no value, and leaving it out would reward its setting. So it counts as worse than any other. */
    static Deviations of(List<Sample> samples) {
        ProblemFacts problem = samples.get(0).problem();
        Sense sense = problem.sense();
        DoubleSummaryStatistics costs = samples.stream()
                .flatMapToDouble(sample -> Arrays.stream(sample.objectives()))
                .map(sense::signed)
                .summaryStatistics();
        if (costs.getCount() == 0) {
            throw new StudyException("no run of the design found a feasible point, so no setting can be chosen.", null);
        }
        double least = Math.min(costs.getMin(), sense.signed(problem.bestKnown().orElse(sense.signed(costs.getMin()))));
        double unit = isRelative(least) ? Math.abs(least) / 100 : 1;
        double ofLostRun = Math.max(1, 2 * (costs.getMax() - least) / unit);
        List<double[]> byRow = samples.stream()
                .map(sample -> sample.runs().stream()
                        .mapToDouble(run -> run.feasible() ? (sense.signed(run.objective()) - least) / unit : ofLostRun)
                        .toArray())
                .toList();
        long runs = byRow.stream().mapToLong(row -> row.length).sum();
        return new Deviations(sense.signed(least), byRow, runs - costs.getCount());
    }

    private static boolean isRelative(double reference) {
        return Math.abs(reference) >= NEGLIGIBLE;
    }

    boolean relative() {
        return isRelative(reference);
    }

    /** Returns Taguchi's smaller-the-better ratio in decibels: -10 log10 of the mean square. */
    static double signalToNoise(double[] deviations) {
        double root = Arrays.stream(deviations).reduce(0, StrictMath::hypot) / Math.sqrt(deviations.length);
        return -20 * StrictMath.log10(Math.max(NEGLIGIBLE, root));
    }
}
