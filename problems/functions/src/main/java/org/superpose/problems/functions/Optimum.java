package org.superpose.problems.functions;

/** A function's best value, and one point that has it. Immutable. */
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
