package org.superpose.problems.functions;

/** A function of a vector. It may keep scratch arrays, so each thread makes its own. */
@FunctionalInterface
public interface Formula {
    /** Returns the value, and leaves the argument as it is. */
    double at(double[] x);
}
