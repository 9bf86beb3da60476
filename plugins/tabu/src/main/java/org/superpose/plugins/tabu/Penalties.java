package org.superpose.plugins.tabu;

import java.util.List;
import org.superpose.api.Constraint;
import org.superpose.api.search.Solution;

/**
 * A weight for each constraint, which rises while the walk breaks it and falls while it holds. It thus hovers near what a
 * unit of the constraint is worth in the objective, and also serves as its Lagrange multiplier.
 */
final class Penalties {
    private static final double RATE = 1.07;

    /** Each further step outside a constraint adds this to the rate, so that the walk cannot drift far away. */
    private static final double HASTE = 0.02;

    private static final int LONGEST_STREAK = 20;

    // The range of a weight, in multiples of its first value.
    private static final double LEAST = 0.01;
    private static final double MOST = 1e6;

    private final boolean[] isEquality;
    private final double[] weights;
    private final double[] scales;
    private final int[] streaks;
    private final double[] constraintChanges;
    private double objectiveChanges;

    Penalties(List<Constraint> constraints) {
        isEquality = new boolean[constraints.size()];
        weights = new double[isEquality.length];
        streaks = new int[isEquality.length];
        scales = new double[isEquality.length];
        constraintChanges = new double[isEquality.length];
        for (int k = 0; k < isEquality.length; k++) {
            isEquality[k] = constraints.get(k).isEquality();
        }
    }

    /** Notes what a flip changes. */
    void observe(Solution current, Solution neighbour) {
        if (!current.isFailed() && !neighbour.isFailed()) {
            objectiveChanges += Math.abs(neighbour.objective() - current.objective());
            for (int k = 0; k < weights.length; k++) {
                double change = Math.abs(neighbour.constraint(k) - current.constraint(k));
                constraintChanges[k] += Double.isFinite(change) ? change : 0;
            }
        }
    }

    /** Sets each weight so that the flips observed change its term as much as the objective. */
    void calibrate() {
        for (int k = 0; k < weights.length; k++) {
            double ratio = objectiveChanges / constraintChanges[k];
            scales[k] = ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
            weights[k] = scales[k];
        }
    }

    void adjust(Solution current) {
        for (int k = 0; k < weights.length; k++) {
            boolean broken = current.violation(k) > 0;
            streaks[k] = broken ? Math.min(streaks[k] + 1, LONGEST_STREAK) : 0;
            weights[k] = broken
                    ? Math.min(weights[k] * (RATE + HASTE * (streaks[k] - 1)), scales[k] * MOST)
                    : Math.max(weights[k] / RATE, scales[k] * LEAST);
        }
    }

    /** Returns the objective with the weighted violations, by which a step is chosen. */
    double penalised(Solution solution) {
        double value = solution.objective();
        if (!solution.isFeasible() && !solution.isFailed()) {
            for (int k = 0; k < weights.length; k++) {
                value += weights[k] * solution.violation(k);
            }
        }
        return value;
    }

    /** Returns the objective with the weighted inequalities. Slack counts too, for the other half of an exchange uses it. */
    double lagrangian(Solution solution) {
        double value = solution.objective();
        for (int k = 0; k < weights.length; k++) {
            value += isEquality[k] ? 0 : weights[k] * solution.constraint(k);
        }
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }
}
