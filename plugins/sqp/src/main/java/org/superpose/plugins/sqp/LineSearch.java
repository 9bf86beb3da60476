package org.superpose.plugins.sqp;

import java.util.Arrays;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Finds how far to go along a step, by Powell's merit: the objective plus each violation times its own penalty. */
final class LineSearch {
    private static final int MOST_TRIALS = 12;
    private static final double PENALTY_PER_MULTIPLIER = 1.5;
    private static final double GREATEST_CHANGE = 10;
    private static final double NEAR_ENOUGH = 0.1;
    private static final double SHORTEST = 1e-16;

    private final Run run;
    private final Axes axes;
    private final double[] penalties;
    private final Solution trial;

    LineSearch(Run run, Axes axes) {
        this.run = run;
        this.axes = axes;
        penalties = new double[run.constraints().size()];
        trial = run.newSolution();
    }

    void reset() {
        Arrays.fill(penalties, 0);
    }

    double merit(Solution solution) {
        return solution.isFailed() ? Double.POSITIVE_INFINITY : solution.objective() + penalty(solution);
    }

    /**
     * Writes the best point that it finds along the subproblem's step.
     *
     * @return the multiple of the step that leads there, or 0 if no point was better
     */
    double search(Solution from, double[] gradient, Subproblem subproblem, Solution into) {
        for (int c = 0; c < penalties.length; c++) {
            double needed = PENALTY_PER_MULTIPLIER * Math.abs(subproblem.multipliers[c]);
            penalties[c] = Math.max(needed, (penalties[c] + needed) / 2);
        }
        double[] step = subproblem.step();
        double slope = Vectors.dot(gradient, step) - subproblem.ambition() * penalty(from);
        double length = Vectors.length(step);
        double reach = Math.sqrt(step.length) / length;
        double multiple = Math.min(1, reach);
        double best = 0;
        into.copyFrom(from);
        for (int k = 0; k < MOST_TRIALS && slope < 0 && multiple * length > SHORTEST; k++) {
            evaluateAt(from, step, multiple);
            double next = Math.min(reach, vertex(multiple, merit(trial) - merit(from), slope));
            if (merit(trial) < merit(into)) {
                into.copyFrom(trial);
                best = multiple;
            }
            // A gradient costs far more than a trial, so a smooth merit is worth following to its minimum.
            boolean settled = best != multiple || penalties.length > 0 || Math.abs(next - best) < NEAR_ENOUGH * best;
            if (best > 0 && settled) {
                break;
            }
            multiple = next;
        }
        return best;
    }

    /** Returns the minimum of the parabola with this slope at 0 and this rise at the multiple, if it is near. */
    private static double vertex(double multiple, double rise, double slope) {
        double bend = rise - slope * multiple;
        double ratio = bend > 0 ? -slope * multiple / (2 * bend) : GREATEST_CHANGE;
        return multiple * Math.max(1 / GREATEST_CHANGE, Math.min(GREATEST_CHANGE, ratio));
    }

    private void evaluateAt(Solution from, double[] step, double multiple) {
        trial.point().copyFrom(from.point());
        for (int axis = 0; axis < step.length; axis++) {
            axes.move(trial, axis, multiple * step[axis]);
        }
        run.evaluate(trial);
    }

    private double penalty(Solution solution) {
        double sum = 0;
        for (int c = 0; c < penalties.length; c++) {
            sum += penalties[c] * solution.violation(c);
        }
        return sum;
    }
}
