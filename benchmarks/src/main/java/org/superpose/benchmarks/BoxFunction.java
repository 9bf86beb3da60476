package org.superpose.benchmarks;

import java.util.function.ToDoubleFunction;

/** An objective over the box [-bound, bound] in every variable. Superpose and the peers call the very same code. */
record BoxFunction(String name, int dimension, double bound, ToDoubleFunction<double[]> function) {
    static BoxFunction sphere(int dimension) {
        return new BoxFunction("sphere", dimension, 100, BoxFunction::sumOfSquares);
    }

    static BoxFunction rastrigin(int dimension) {
        return new BoxFunction("Rastrigin function", dimension, 5.12, BoxFunction::rippledSquares);
    }

    String title() {
        return dimension + "-D " + name;
    }

    private static double sumOfSquares(double[] point) {
        double sum = 0;
        for (double x : point) {
            sum += x * x;
        }
        return sum;
    }

    private static double rippledSquares(double[] point) {
        double sum = 0;
        for (double x : point) {
            sum += x * x - 10 * Math.cos(2 * Math.PI * x) + 10;
        }
        return sum;
    }
}
