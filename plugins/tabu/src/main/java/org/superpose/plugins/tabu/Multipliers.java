package org.superpose.plugins.tabu;

import java.util.List;
import java.util.stream.IntStream;
import org.superpose.api.Constraint;
import org.superpose.api.search.Solution;

/**
 * A Lagrange multiplier for each inequality, learnt from the prices of flips. It rises if the flips that gain at its value
 * would together break the constraint, and else falls. For a knapsack it settles at the profit per weight of the break item.
 */
final class Multipliers {
    // A multiplier's relative step grows while it keeps its direction, and halves when it turns.
    private static final double LONGEST_STEP = 0.2;
    private static final double SHORTEST_STEP = 0.002;
    private static final double GROWTH = 1.2;

    /** The share of a multiplier that is charged for the distance from the border, on either side. */
    private static final double PULL = 0.05;

    private final Units units;
    private final int[] inequalities;
    private final double[] values;
    private final double[] steps;
    private final double[] changes;
    private final boolean[] rose;

    Multipliers(List<Constraint> constraints, Units units) {
        this.units = units;
        inequalities = IntStream.range(0, constraints.size())
                .filter(k -> !constraints.get(k).isEquality())
                .toArray();
        values = new double[constraints.size()];
        steps = new double[values.length];
        changes = new double[values.length];
        rose = new boolean[values.length];
    }

    /** Tells whether there are constraints, and each has a multiplier. */
    boolean coverAll() {
        return values.length > 0 && inequalities.length == values.length;
    }

    void reset() {
        for (int k : inequalities) {
            values[k] = units.worth(k);
            steps[k] = LONGEST_STEP / 2;
        }
    }

    /** Notes a flip that lowers the Lagrangian. */
    void noteGain(Solution current, Solution neighbour) {
        for (int k : inequalities) {
            changes[k] += neighbour.constraint(k) - current.constraint(k);
        }
    }

    void adjust(Solution current) {
        for (int k : inequalities) {
            boolean rises = current.constraint(k) + changes[k] > 0;
            steps[k] = Math.max(SHORTEST_STEP, Math.min(LONGEST_STEP, steps[k] * (rises == rose[k] ? GROWTH : 0.5)));
            values[k] = units.bounded(k, rises ? values[k] * (1 + steps[k]) : values[k] / (1 + steps[k]));
            rose[k] = rises;
            changes[k] = 0;
        }
    }

    /** Returns the objective with the priced inequalities. Slack counts as a gain, for a later flip can use it. */
    double lagrangian(Solution solution) {
        double value = solution.objective();
        for (int k : inequalities) {
            value += values[k] * solution.constraint(k);
        }
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    /** Returns the Lagrangian with a slight pull toward the borders, where a tight fit lies. */
    double pulled(Solution solution) {
        double value = lagrangian(solution);
        for (int k : inequalities) {
            value += PULL * values[k] * Math.abs(solution.constraint(k));
        }
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }
}
