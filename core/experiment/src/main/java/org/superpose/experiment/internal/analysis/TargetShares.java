package org.superpose.experiment.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.superpose.api.problem.Sense;
import org.superpose.experiment.internal.stats.Quantiles;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.Trace;

/**
 * The share of all pairs of a run and a target in which the run has reached the target, for each algorithm and
 * checkpoint (after Hansen and others, COCO, 2016). Every problem weighs the same.
 *
 * <p>A problem's targets are gaps to its best known value, or else to the best that any run found. The hardest is its
 * goal. The others are evenly spread on a logarithmic scale from the median gap of the runs' first feasible points down
 * to the least gap above the goal that a run had, so they suit whole numbers as well as errors of 1e-8.
 */
public final class TargetShares {
    public static final int TARGETS = 51;

    private final double[] checkpoints;
    private final double[][] sums;
    private int problems;

    public TargetShares(int algorithms, double[] checkpoints) {
        this.checkpoints = checkpoints.clone();
        sums = new double[algorithms][checkpoints.length];
    }

    /** Adds a problem with each algorithm's traces, unless some algorithm has no run on it. */
    public void add(ProblemFacts problem, List<List<Trace>> traces) {
        if (traces.stream().anyMatch(List::isEmpty)) {
            return;
        }
        problems++;
        Sense sense = problem.sense();
        double[] targets = targets(
                problem,
                traces.stream()
                        .flatMap(List::stream)
                        .filter(trace -> trace.size() > 0)
                        .toList());
        for (int algorithm = 0; algorithm < sums.length; algorithm++) {
            double weight = 1.0 / TARGETS / traces.get(algorithm).size();
            for (Trace trace : traces.get(algorithm)) {
                int reached = 0;
                for (int i = 0; i < checkpoints.length; i++) {
                    double cost = sense.signed(trace.objectiveAfter((long) checkpoints[i]));
                    while (reached < targets.length && cost <= targets[reached]) {
                        reached++;
                    }
                    sums[algorithm][i] += reached * weight;
                }
            }
        }
    }

    /** Returns values to minimise, the easiest first. */
    private static double[] targets(ProblemFacts problem, List<Trace> traces) {
        Sense sense = problem.sense();
        Supplier<DoubleStream> costs = () -> traces.stream()
                .flatMapToDouble(trace -> IntStream.range(0, trace.size()).mapToDouble(trace::objective))
                .map(sense::signed);
        double found = sense.signed(costs.get().min().orElse(0));
        double goal = sense.signed(problem.goal().orElse(problem.bestKnown().orElse(found)));
        double base = Math.min(goal, sense.signed(problem.bestKnown().orElse(sense.signed(goal))));
        double[] starts = traces.stream()
                .mapToDouble(trace -> sense.signed(trace.objective(0)))
                .sorted()
                .toArray();
        double least = costs.get().filter(cost -> cost > goal).min().orElse(goal) - base;
        double span =
                Quantiles.of(starts, 0.5) - base > least && least > 0 ? (Quantiles.of(starts, 0.5) - base) / least : 1;
        DoubleStream gaps =
                IntStream.range(0, TARGETS - 1).mapToDouble(i -> least * StrictMath.pow(span, 1 - i / (TARGETS - 2.0)));
        return DoubleStream.concat(gaps.map(gap -> base + gap), DoubleStream.of(goal))
                .toArray();
    }

    public double[] checkpoints() {
        return checkpoints.clone();
    }

    /** Returns a share from 0 to 1 for each checkpoint, or NaN if no problem was added. */
    public double[] of(int algorithm) {
        return Arrays.stream(sums[algorithm]).map(sum -> sum / problems).toArray();
    }
}
