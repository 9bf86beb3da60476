package org.superpose.internal.run;

import org.superpose.api.Constraint;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;

/** The one kind of solution: a point in coordinates, and the values of its last evaluation. */
final class Candidate implements Solution {
    static final double FAILED = Double.POSITIVE_INFINITY;

    final Point point;
    final double[] constraintValues;
    double objective = FAILED;
    double violation = FAILED;
    private final Constraint[] constraints;

    Candidate(Point point, Constraint[] constraints) {
        this.point = point;
        this.constraints = constraints;
        constraintValues = new double[constraints.length];
    }

    /** Takes the value to minimise, once the constraint values are in place. */
    void settle(double value) {
        if (!Double.isFinite(value)) {
            forget();
            return;
        }
        double sum = 0;
        for (int i = 0; i < constraints.length; i++) {
            sum += constraints[i].violation(constraintValues[i]);
        }
        objective = value;
        violation = sum;
    }

    void forget() {
        objective = FAILED;
        violation = FAILED;
    }

    /** The order of results, whatever the handler says: less violation, then less objective. */
    boolean beats(Candidate other) {
        return violation < other.violation || (violation == other.violation && objective < other.objective);
    }

    void copyValuesFrom(Candidate other) {
        objective = other.objective;
        violation = other.violation;
        if (constraintValues.length > 0) {
            System.arraycopy(other.constraintValues, 0, constraintValues, 0, constraintValues.length);
        }
    }

    @Override
    public void copyFrom(Solution other) {
        Candidate source = (Candidate) other;
        point.copyFrom(source.point);
        copyValuesFrom(source);
    }

    @Override
    public Point point() {
        return point;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public int constraintCount() {
        return constraints.length;
    }

    @Override
    public double constraint(int index) {
        return constraintValues[index];
    }

    @Override
    public double violation(int index) {
        return constraints[index].violation(constraintValues[index]);
    }

    @Override
    public double violation() {
        return violation;
    }
}
