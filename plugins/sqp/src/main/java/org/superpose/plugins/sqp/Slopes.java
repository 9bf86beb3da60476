package org.superpose.plugins.sqp;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The gradients of the objective and of each constraint at one point, by finite differences. */
final class Slopes {
    private static final int AXES_PER_BATCH = 64;

    /** A central difference has so much less truncation error that it can afford a step with less rounding error. */
    private static final double CENTRAL_WIDENING = 100;

    final double[] objective;
    final double[][] constraints;

    private final Run run;
    private final Axes axes;
    private final double difference;
    private final Solution[] probes;

    Slopes(Run run, Axes axes) {
        this.run = run;
        this.axes = axes;
        difference = run.parameters().get(Sqp.DIFFERENCE);
        objective = new double[axes.count()];
        constraints = new double[run.constraints().size()][axes.count()];
        probes = run.newSolutions(2 * Math.min(AXES_PER_BATCH, axes.count()));
    }

    /** Measures with one evaluation per axis, or with two for central differences. */
    void measure(Solution at, boolean central) {
        for (int first = 0; first < axes.count(); first += AXES_PER_BATCH) {
            int count = Math.min(AXES_PER_BATCH, axes.count() - first);
            for (int k = 0; k < count; k++) {
                int axis = first + k;
                if (central) {
                    place(probes[k], at, axis, CENTRAL_WIDENING * difference);
                    place(probes[count + k], at, axis, -CENTRAL_WIDENING * difference);
                } else {
                    place(probes[k], at, axis, axes.position(at, axis) < 0.5 ? difference : -difference);
                }
            }
            run.evaluate(probes, central ? 2 * count : count);
            for (int k = 0; k < count; k++) {
                record(first + k, central ? probes[count + k] : at, probes[k]);
            }
        }
    }

    /** Writes the gradient of the objective plus each constraint times its multiplier. */
    void lagrangian(double[] multipliers, double[] into) {
        Vectors.copy(objective, into);
        for (int c = 0; c < constraints.length; c++) {
            Vectors.add(into, multipliers[c], constraints[c]);
        }
    }

    private void place(Solution probe, Solution at, int axis, double distance) {
        probe.point().copyFrom(at.point());
        axes.move(probe, axis, distance);
    }

    private void record(int axis, Solution from, Solution to) {
        double distance = from.isFailed() || to.isFailed() ? Double.NaN : axes.distance(from, to, axis);
        objective[axis] = finiteOrZero((to.objective() - from.objective()) / distance);
        for (int c = 0; c < constraints.length; c++) {
            constraints[c][axis] = finiteOrZero((to.constraint(c) - from.constraint(c)) / distance);
        }
    }

    private static double finiteOrZero(double slope) {
        return Double.isFinite(slope) ? slope : 0;
    }
}
