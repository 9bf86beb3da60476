package org.superpose.problems.functions;

/**
 * A function's best value, and one point that has it. A value without a closed form is given to 14 digits and rounded to
 * the better side, so that no result beats it by a rounding error. Immutable.
 */
public final class Optimum {
    private final double value;
    private final double[] location;

    public Optimum(double value, double... location) {
        this.value = value;
        this.location = location.clone();
    }

    double value() {
        return value;
    }

    double coordinate(int i) {
        return location[i];
    }

    int dimension() {
        return location.length;
    }
}
