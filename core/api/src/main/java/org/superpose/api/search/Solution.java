package org.superpose.api.search;

import org.superpose.api.space.Point;

/**
 * A point with the values of its last evaluation. Changing the point leaves those values as they are until it is
 * evaluated again. Only a {@link Run} makes solutions; do not implement this interface.
 */
public interface Solution {
    Point point();

    default double[] reals() {
        return point().reals();
    }

    default boolean[] bits() {
        return point().bits();
    }

    default int[] order() {
        return point().order();
    }

    /** Returns the objective to minimise (a profit is negated), or positive infinity if it failed or is unknown. */
    double objective();

    /** Returns the number of the problem's constraints. */
    int constraintCount();

    /** Returns a constraint's value: g for an inequality, and h with its sign for an equality. */
    double constraint(int index);

    /** Returns how far one constraint is broken: 0 if it holds. */
    double violation(int index);

    /** Returns the sum of the violations, or positive infinity if the evaluation failed. */
    double violation();

    /** Tells whether it was evaluated with success and every constraint holds. */
    default boolean isFeasible() {
        return violation() == 0;
    }

    /** Tells whether the evaluation gave no finite objective, or has not happened yet. */
    default boolean isFailed() {
        return objective() == Double.POSITIVE_INFINITY;
    }

    /** Takes over another solution's point and values. */
    void copyFrom(Solution other);
}
