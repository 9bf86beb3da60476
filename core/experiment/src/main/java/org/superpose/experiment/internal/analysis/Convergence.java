package org.superpose.experiment.internal.analysis;

import java.util.List;
import org.superpose.api.problem.Sense;
import org.superpose.experiment.internal.stats.Quantiles;
import org.superpose.experiment.internal.store.Trace;

/** The quartiles of several runs' best objectives at each checkpoint. One is not finite while too few are feasible. */
public final class Convergence {
    private final double[] better;
    private final double[] median;
    private final double[] worse;

    public Convergence(List<Trace> traces, Sense sense, double[] checkpoints) {
        better = new double[checkpoints.length];
        median = new double[checkpoints.length];
        worse = new double[checkpoints.length];
        for (int i = 0; i < checkpoints.length; i++) {
            long count = (long) checkpoints[i];
            double[] costs = traces.stream()
                    .mapToDouble(trace -> sense.signed(trace.objectiveAfter(count)))
                    .map(cost -> Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost)
                    .sorted()
                    .toArray();
            better[i] = sense.signed(Quantiles.of(costs, 0.25));
            median[i] = sense.signed(Quantiles.of(costs, 0.5));
            worse[i] = sense.signed(Quantiles.of(costs, 0.75));
        }
    }

    public double[] betterQuartile() {
        return better.clone();
    }

    public double[] median() {
        return median.clone();
    }

    public double[] worseQuartile() {
        return worse.clone();
    }
}
