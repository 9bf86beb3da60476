package org.superpose.plugins.sqp;

import java.util.Arrays;
import java.util.List;
import org.superpose.api.Constraint;
import org.superpose.api.search.Solution;

/** The step that minimises the quadratic model within the box and the linearised constraints. */
final class Subproblem {
    /** How far inside a constraint a step aims, as a share of the ranges, since feasibility has no tolerance. */
    private static final double MARGIN = 1e-11;

    private static final double NEGLIGIBLE = MARGIN / 10;

    /** The shares of the violations to remove, tried in turn until the linearised constraints can all hold. */
    private static final double[] AMBITIONS = {1, 0.5, 0.1, 0.01};

    private static final int BOUND = -1;

    /** Each constraint's multiplier, which is negative where an equality is pressed from below. */
    final double[] multipliers;

    /** The model's Hessian times the step. */
    final double[] gradientChange;

    private final List<Constraint> constraints;
    private final Axes axes;
    private final Slopes slopes;
    private final Curvature curvature;
    private final ActiveSet active;
    private final double[] lengths;
    private final double[] normal;
    private double ambition;

    // The inequality that the step breaks most. A constraint c has the labels 2c and, from below, 2c + 1.
    private int worstLabel;
    private double worstDistance;

    Subproblem(List<Constraint> constraints, Axes axes, Slopes slopes, Curvature curvature) {
        this.constraints = constraints;
        this.axes = axes;
        this.slopes = slopes;
        this.curvature = curvature;
        active = new ActiveSet(axes.count(), curvature);
        multipliers = new double[constraints.size()];
        lengths = new double[constraints.size()];
        gradientChange = new double[axes.count()];
        normal = new double[axes.count()];
    }

    double[] step() {
        return active.step();
    }

    /** Returns the share of the violations that the step is expected to remove. */
    double ambition() {
        return ambition;
    }

    /** Finds the step from the point where the slopes were measured, and tells whether there is one. */
    boolean solve(Solution at) {
        if (constraints.isEmpty()) {
            holdAxesAtBounds(at);
        }
        curvature.prepare();
        for (int c = 0; c < lengths.length; c++) {
            lengths[c] = Vectors.length(slopes.constraints[c]);
        }
        for (double share : AMBITIONS) {
            ambition = share;
            active.start(slopes.objective);
            if (constraints.isEmpty() || meetInequalities(at)) {
                readMultipliers();
                return Double.isFinite(Vectors.length(step()));
            }
        }
        return false;
    }

    /** With bounds alone, holding some axes and clamping the others is cheaper, and serves any number of them. */
    private void holdAxesAtBounds(Solution at) {
        for (int axis = 0; axis < axes.count(); axis++) {
            double position = axes.position(at, axis);
            curvature.hold(axis, (slopes.objective[axis] > 0 ? position : 1 - position) < NEGLIGIBLE);
        }
    }

    private boolean meetInequalities(Solution at) {
        // Rounding can make the method cycle, so its turns are limited.
        for (int turn = 0; turn < 4 * (axes.count() + 2); turn++) {
            worstDistance = NEGLIGIBLE;
            checkBounds(at);
            checkConstraints(at);
            if (worstDistance == NEGLIGIBLE) {
                break;
            }
            if (!active.add(worstLabel, normal, worstDistance)) {
                return false;
            }
        }
        return true;
    }

    private void checkBounds(Solution at) {
        for (int axis = 0; axis < normal.length; axis++) {
            double aim = axes.position(at, axis) + step()[axis];
            if (takeIfWorst(BOUND, Math.max(-aim, aim - 1))) {
                normal[axis] = Math.signum(aim);
            }
        }
    }

    private void checkConstraints(Solution at) {
        for (int c = 0; c < lengths.length; c++) {
            if (lengths[c] > 0 && Double.isFinite(at.constraint(c))) {
                Constraint constraint = constraints.get(c);
                double forgiven = (1 - ambition) * Math.copySign(at.violation(c), at.constraint(c));
                double value = at.constraint(c) - forgiven + Vectors.dot(slopes.constraints[c], step());
                double room = constraint.isEquality() ? constraint.tolerance() / lengths[c] : MARGIN;
                boolean fromBelow = constraint.isEquality() && value < 0;
                double distance = constraint.excess(value) / lengths[c] + Math.min(MARGIN, room);
                if (takeIfWorst(fromBelow ? 2 * c + 1 : 2 * c, distance)) {
                    Vectors.add(normal, (fromBelow ? -1 : 1) / lengths[c], slopes.constraints[c]);
                }
            }
        }
    }

    /** Notes an inequality that is broken further than any before, and clears the normal for the caller to write. */
    private boolean takeIfWorst(int label, double distance) {
        if (!(distance > worstDistance)) {
            return false;
        }
        worstLabel = label;
        worstDistance = distance;
        Arrays.fill(normal, 0);
        return true;
    }

    private void readMultipliers() {
        Arrays.fill(multipliers, 0);
        Arrays.fill(gradientChange, 0);
        Vectors.add(gradientChange, -1, slopes.objective);
        for (int k = 0; k < active.size(); k++) {
            Vectors.add(gradientChange, -active.multiplier(k), active.normal(k));
            int label = active.label(k);
            if (label != BOUND) {
                multipliers[label / 2] += (label % 2 == 0 ? 1 : -1) * active.multiplier(k) / lengths[label / 2];
            }
        }
    }
}
