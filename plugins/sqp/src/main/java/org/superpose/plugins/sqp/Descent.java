package org.superpose.plugins.sqp;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The way from a start to a local optimum. */
final class Descent {
    private static final double FIRST_STEP = 0.1;
    private static final double LEAST_GAIN = 1e-13;
    private static final double LEAST_CURVATURE = 0.2;

    private final double difference;
    private final Axes axes;
    private final Slopes slopes;
    private final Curvature curvature;
    private final Subproblem subproblem;
    private final LineSearch lineSearch;
    private final Solution current;
    private final Solution next;
    private final double[] step;
    private final double[] gradientBefore;
    private final double[] change;
    private boolean central;

    Descent(Run run) {
        difference = run.parameters().get(Sqp.DIFFERENCE);
        axes = new Axes(run.space().asReal());
        slopes = new Slopes(run, axes);
        curvature = new Curvature(axes.count(), run.parameters().get(Sqp.MEMORY));
        subproblem = new Subproblem(run.constraints(), axes, slopes, curvature);
        lineSearch = new LineSearch(run, axes);
        current = run.newSolution();
        next = run.newSolution();
        step = new double[axes.count()];
        gradientBefore = new double[axes.count()];
        change = new double[axes.count()];
    }

    /** Descends from an evaluated solution, on forward differences while they serve and then on central ones. */
    void descendFrom(Solution start) {
        if (start.isFailed() || axes.count() == 0) {
            return;
        }
        current.copyFrom(start);
        central = false;
        slopes.measure(current, central);
        forget();
        boolean moved = descend();
        if (!curvature.isEmpty() || !moved) {
            central = true;
            slopes.measure(current, central);
            descend();
        }
    }

    /** Takes steps until none gains. When the first fails, what was learnt may be at fault, so it tries without. */
    private boolean descend() {
        boolean moved = false;
        while (advance() || (central && !curvature.isEmpty() && advanceAfresh())) {
            moved = true;
        }
        return moved;
    }

    private boolean advanceAfresh() {
        forget();
        return advance();
    }

    private void forget() {
        double steepness = Vectors.length(slopes.objective);
        curvature.reset(FIRST_STEP / (steepness > 0 ? steepness : 1));
        lineSearch.reset();
    }

    /** Takes one step, and tells whether another is worth trying. */
    private boolean advance() {
        if (!subproblem.solve(current)) {
            return false;
        }
        double multiple = lineSearch.search(current, slopes.objective, subproblem, next);
        double gain = lineSearch.merit(current) - lineSearch.merit(next);
        if (!(gain > LEAST_GAIN * Math.abs(current.objective()))) {
            return false;
        }
        for (int axis = 0; axis < step.length; axis++) {
            step[axis] = axes.distance(current, next, axis);
        }
        current.copyFrom(next);
        if (!central && Vectors.length(step) < difference) {
            return false;
        }
        slopes.lagrangian(subproblem.multipliers, gradientBefore);
        slopes.measure(current, central);
        slopes.lagrangian(subproblem.multipliers, change);
        Vectors.add(change, -1, gradientBefore);
        if (subproblem.multipliers.length > 0) {
            damp(multiple);
        }
        curvature.learn(step, change);
        return true;
    }

    /** Powell's damping: where the Lagrangian curves too little, the change leans to what the model expected. */
    private void damp(double multiple) {
        double expected = multiple * Vectors.dot(step, subproblem.gradientChange);
        double seen = Vectors.dot(step, change);
        if (expected > 0 && seen < LEAST_CURVATURE * expected) {
            double trust = (1 - LEAST_CURVATURE) * expected / (expected - seen);
            for (int axis = 0; axis < change.length; axis++) {
                change[axis] = trust * change[axis] + (1 - trust) * multiple * subproblem.gradientChange[axis];
            }
        }
    }
}
