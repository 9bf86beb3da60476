package org.superpose.plugins.tabu;

import org.superpose.api.search.Solution;

/** A weight for each violation, which rises while the walk breaks the constraint and falls while it holds. */
final class Penalties {
    private static final double RATE = 1.07;

    /** Each further step outside a constraint adds this to the rate, so that the walk cannot drift far away. */
    private static final double HASTE = 0.02;

    private static final int LONGEST_STREAK = 20;

    private final Units units;
    private final double[] weights;
    private final int[] streaks;

    Penalties(int constraints, Units units) {
        this.units = units;
        weights = new double[constraints];
        streaks = new int[constraints];
    }

    void reset() {
        for (int k = 0; k < weights.length; k++) {
            weights[k] = units.worth(k);
        }
    }

    void adjust(Solution current) {
        for (int k = 0; k < weights.length; k++) {
            boolean broken = current.violation(k) > 0;
            weights[k] = units.bounded(k, weights[k] * (broken ? RATE + HASTE * streaks[k] : 1 / RATE));
            streaks[k] = broken ? Math.min(streaks[k] + 1, LONGEST_STREAK) : 0;
        }
    }

    double penalised(Solution solution) {
        double value = solution.objective();
        if (!solution.isFeasible() && !solution.isFailed()) {
            for (int k = 0; k < weights.length; k++) {
                value += weights[k] * solution.violation(k);
            }
        }
        return value;
    }
}
