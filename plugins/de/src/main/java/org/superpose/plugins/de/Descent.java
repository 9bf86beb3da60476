package org.superpose.plugins.de;

import java.util.Arrays;
import java.util.List;
import org.superpose.api.Constraint;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** One trial on its way to the constraints, with its own Jacobian, which Broyden's update corrects after each step. */
final class Descent {
    /** Aiming a little past a curved boundary ends on its feasible side. */
    private static final double OVERSHOOT = 1.1;

    private final RealSpace space;
    private final List<Constraint> constraints;
    private final ShortestMove solver;
    private final double[][] jacobian;
    private final boolean[] held;
    private final boolean[] blocked;
    private final double[] step;
    private Solution trial;

    Descent(Run run, ShortestMove solver) {
        this.solver = solver;
        space = run.space().asReal();
        constraints = run.constraints();
        jacobian = new double[constraints.size()][space.size()];
        held = new boolean[constraints.size()];
        blocked = new boolean[space.size()];
        step = new double[space.size()];
        trial = run.newSolution();
    }

    void start(Solution infeasible, double[][] sharedJacobian) {
        trial = infeasible;
        for (int c = 0; c < jacobian.length; c++) {
            System.arraycopy(sharedJacobian[c], 0, jacobian[c], 0, step.length);
            held[c] = constraints.get(c).isEquality();
        }
        Arrays.fill(blocked, false);
    }

    /** Writes the next point to try, and tells whether there is one. */
    boolean propose(Solution into) {
        solver.clear();
        for (int c = 0; c < jacobian.length; c++) {
            held[c] |= trial.violation(c) > 0;
            if (held[c]) {
                double value = trial.constraint(c);
                double change = constraints.get(c).isEquality() ? -value : -OVERSHOOT * Math.max(0, value);
                solver.require(jacobian[c], blocked, change);
            }
        }
        double length = ShortestMove.dot(solver.move(), solver.move());
        if (!(length > 0 && Double.isFinite(length))) {
            return false;
        }
        double[] from = trial.reals();
        double[] to = into.reals();
        for (int j = 0; j < to.length; j++) {
            double width = space.upper(j) - space.lower(j);
            double aim = from[j] + solver.move()[j] * width;
            double inside = space.clamp(j, aim);
            blocked[j] |= inside != aim;
            to[j] = inside == aim ? aim : (from[j] + inside) / 2;
            step[j] = width > 0 ? (to[j] - from[j]) / width : 0;
        }
        return true;
    }

    /** Takes the evaluated point if it violates less, and tells whether to go on. */
    boolean accept(Solution tried) {
        if (!(tried.violation() < trial.violation())) {
            return false;
        }
        double squaredLength = ShortestMove.dot(step, step);
        for (int c = 0; c < jacobian.length; c++) {
            double[] row = jacobian[c];
            double error = (tried.constraint(c) - trial.constraint(c) - ShortestMove.dot(row, step)) / squaredLength;
            for (int j = 0; j < row.length; j++) {
                row[j] += error * step[j];
            }
        }
        trial.copyFrom(tried);
        return !trial.isFeasible();
    }
}
