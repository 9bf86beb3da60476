package org.superpose.experiment.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.superpose.experiment.internal.stats.Quantiles;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.StoredRun;

/** The stored runs of one algorithm on one problem. Its figures cover the feasible runs, and are NaN without any. */
public final class Sample {
    private final String algorithm;
    private final ProblemFacts problem;
    private final List<StoredRun> runs;
    private final double[] bestFirst;
    private final double mean;

    Sample(String algorithm, ProblemFacts problem, List<StoredRun> runs) {
        this.algorithm = algorithm;
        this.problem = problem;
        this.runs = runs;
        bestFirst = Arrays.stream(costs()).filter(Double::isFinite).sorted().toArray();
        // Summed exactly, so that samples with the same mean tie whatever their order.
        BigDecimal sum = Arrays.stream(bestFirst).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
        mean = bestFirst.length == 0
                ? Double.NaN
                : sum.divide(BigDecimal.valueOf(bestFirst.length), MathContext.DECIMAL128)
                        .doubleValue();
    }

    /** Returns the algorithm's label. */
    public String algorithm() {
        return algorithm;
    }

    public ProblemFacts problem() {
        return problem;
    }

    /** Returns the runs in the order of their seeds. */
    public List<StoredRun> runs() {
        return runs;
    }

    public int feasibleRuns() {
        return bestFirst.length;
    }

    public int failedRuns() {
        return (int) runs.stream().filter(StoredRun::failed).count();
    }

    /** Returns the feasible runs' objectives, the best first. */
    public double[] objectives() {
        return Arrays.stream(bestFirst).map(problem.sense()::signed).toArray();
    }

    public double best() {
        return quantile(0);
    }

    public double median() {
        return quantile(0.5);
    }

    public double worst() {
        return quantile(1);
    }

    public double mean() {
        return problem.sense().signed(mean);
    }

    /** Returns the sample standard deviation, which is 0 for one run. */
    public double deviation() {
        double largest = Arrays.stream(bestFirst)
                .map(cost -> Math.abs(cost - mean))
                .max()
                .orElse(Double.NaN);
        if (!(largest > 0)) {
            return largest;
        }
        // Scaled, as the squares of values such as 1e-200 would vanish.
        double squares = Arrays.stream(bestFirst)
                .map(cost -> (cost - mean) / largest)
                .map(d -> d * d)
                .sum();
        return largest * Math.sqrt(squares / (bestFirst.length - 1));
    }

    /** Returns the share of all runs that reach the problem's goal, or NaN if it has none. */
    public double successRate() {
        double goal = problem.sense().signed(problem.goal().orElse(Double.NaN));
        return Double.isNaN(goal)
                ? goal
                : (double) Arrays.stream(bestFirst).filter(cost -> cost <= goal).count() / runs.size();
    }

    public double meanEvaluations() {
        return runs.stream()
                .mapToDouble(run -> (double) run.evaluations())
                .average()
                .orElse(Double.NaN);
    }

    public double meanSeconds() {
        return runs.stream().mapToDouble(StoredRun::seconds).average().orElse(Double.NaN);
    }

    /** Returns a value to minimise for each run. That of an infeasible or failed run is infinite, so it ranks last. */
    double[] costs() {
        return runs.stream()
                .mapToDouble(run -> run.feasible() ? problem.sense().signed(run.objective()) : Double.POSITIVE_INFINITY)
                .toArray();
    }

    /**
     * Returns by how much this sample's mean is worse than another's on the same problem. A smaller share of feasible
     * runs is infinitely worse, or an algorithm would gain by failing on its hard runs.
     */
    double lagBehind(Sample other) {
        int byShare =
                Long.compare((long) other.feasibleRuns() * runs.size(), (long) feasibleRuns() * other.runs.size());
        if (byShare != 0) {
            return byShare * Double.POSITIVE_INFINITY;
        }
        return feasibleRuns() == 0 ? 0 : mean - other.mean;
    }

    /** Counts the samples of the same problem that rank before this one. */
    public int placesBehind(List<Sample> rivals) {
        return (int) rivals.stream()
                .filter(rival -> !rival.runs.isEmpty() && lagBehind(rival) > 0)
                .count();
    }

    /** Tells whether it has a feasible run, and none of these samples of the same problem ranks before it. */
    public boolean leads(List<Sample> rivals) {
        return feasibleRuns() > 0 && placesBehind(rivals) == 0;
    }

    private double quantile(double share) {
        return problem.sense().signed(Quantiles.of(bestFirst, share));
    }
}
