package org.superpose.plugins.tabu;

import org.superpose.api.search.Solution;

/** A first guess at what a unit of each constraint is worth in the objective, from how much flips change the two. */
final class Units {
    // The range of a price, in multiples of the guess.
    private static final double LEAST = 0.01;
    private static final double MOST = 1e6;

    private final double[] constraintChanges;
    private double objectiveChanges;

    Units(int constraints) {
        constraintChanges = new double[constraints];
    }

    void observe(Solution current, Solution neighbour) {
        if (!current.isFailed() && !neighbour.isFailed()) {
            objectiveChanges += Math.abs(neighbour.objective() - current.objective());
            for (int k = 0; k < constraintChanges.length; k++) {
                double change = Math.abs(neighbour.constraint(k) - current.constraint(k));
                constraintChanges[k] += Double.isFinite(change) ? change : 0;
            }
        }
    }

    double worth(int constraint) {
        double ratio = objectiveChanges / constraintChanges[constraint];
        return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
    }

    /** Keeps a price near enough to the guess that it can come back soon. */
    double bounded(int constraint, double price) {
        double worth = worth(constraint);
        return Math.max(LEAST * worth, Math.min(MOST * worth, price));
    }
}
