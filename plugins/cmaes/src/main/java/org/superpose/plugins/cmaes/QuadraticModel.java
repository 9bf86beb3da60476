package org.superpose.plugins.cmaes;

import java.util.ArrayList;
import java.util.List;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Proposes the minimum of a quadratic fitted to a strategy's latest samples, after Hansen's lq-CMA-ES (2019). */
final class QuadraticModel {
    private static final int LARGEST = 50;
    private static final int LARGEST_WITH_CROSS_TERMS = 20;

    private final UnitCube cube;
    private final long lifetime;

    /** The fits to choose from, the richest first. */
    private final List<QuadraticFit> fits = new ArrayList<>();

    private final double[][] points;
    private final double[] values;
    private final double[] normal;
    private long count;

    QuadraticModel(Run run, UnitCube cube) {
        this.cube = cube;
        int dimension = cube.dimension();
        lifetime = (long) run.parameters().get(CmaEs.MODEL) * dimension;
        if (dimension <= LARGEST_WITH_CROSS_TERMS) {
            fits.add(new QuadraticFit(dimension, true));
        }
        fits.add(new QuadraticFit(dimension, false));
        points = new double[fits.get(0).mostPoints()][dimension];
        values = new double[points.length];
        normal = new double[dimension];
    }

    static boolean isWanted(Run run, UnitCube cube) {
        return run.parameters().get(CmaEs.MODEL) > 0 && run.constraints().isEmpty() && cube.dimension() <= LARGEST;
    }

    /** Remembers an evaluated generation, and tells whether the model is still in use. */
    boolean learn(Strategy strategy, Generation generation) {
        for (int k = 0; k < strategy.population(); k++) {
            Solution solution = generation.solutions[k];
            if (!solution.isFailed()) {
                int place = (int) (count++ % points.length);
                cube.read(solution, points[place]);
                values[place] = solution.objective();
            }
        }
        return !strategy.isStopped() && strategy.evaluations() < lifetime;
    }

    /** Replaces the first sample, if there are enough points for a fit. */
    void propose(Strategy strategy, Generation generation) {
        for (int i = 0; i < fits.size(); i++) {
            if (count >= fits.get(i).leastPoints()) {
                propose(fits.get(i), strategy, generation);
                return;
            }
        }
    }

    private void propose(QuadraticFit fit, Strategy strategy, Generation generation) {
        fit.clear();
        // Values are taken relative to a recent one, so that a large constant in the objective costs no digits.
        double reference = values[(int) ((count - 1) % points.length)];
        for (long k = Math.max(0, count - fit.mostPoints()); k < count; k++) {
            int place = (int) (k % points.length);
            strategy.whiten(points[place], normal);
            fit.add(normal, values[place] - reference);
        }
        if (fit.findMinimum(2 * Math.sqrt(normal.length), normal)) {
            strategy.inject(normal, generation);
        }
    }
}
