package org.superpose.plugins.cmaes;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Room for the samples of one generation. The strategies of a search take turns with it. */
final class Generation {
    private static final double FLAT = 1e-12;

    /** Each sample's standard normal vector z. */
    final double[][] normals;

    /** Each sample's step y = L·z, and one spare row. */
    final double[][] steps;

    /** A weight for each of the steps. */
    final double[] weights;

    final Solution[] solutions;

    /** The indices of the samples, best first. */
    final int[] ranking;

    Generation(Run run, int capacity, int dimension) {
        normals = new double[capacity][dimension];
        steps = new double[capacity + 1][dimension];
        weights = new double[capacity + 1];
        solutions = run.newSolutions(capacity);
        ranking = new int[capacity];
    }

    Solution ranked(int rank) {
        return solutions[ranking[rank]];
    }

    /** Tells whether the ranking of the first {@code count} samples says nothing. */
    boolean isFlat(int count) {
        Solution best = ranked(0);
        Solution worst = ranked(count - 1);
        if (best.isFeasible()) {
            return worst.isFeasible() && areClose(best.objective(), worst.objective());
        }
        return best.isFailed() || areClose(best.violation(), worst.violation());
    }

    private static boolean areClose(double a, double b) {
        return Math.abs(a - b) <= FLAT * Math.abs(a);
    }
}
