package org.superpose.plugins.sqp;

import java.util.Arrays;

/** The inverse Hessian H that the latest steps imply (limited-memory BFGS), on the axes that are not held at a bound. */
final class Curvature {
    private static final int MOST_NUMBERS = 250_000;
    private static final double LEAST_COSINE = 1e-10;

    // Oldest first.
    private final double[][] steps;
    private final double[][] changes;
    private final double[] inverseProducts;
    private final double[] weights;

    /** 1 for a free axis, and 0 for a held one. */
    private final double[] free;

    private int count;
    private double scale;

    Curvature(int dimension, int memory) {
        int capacity = Math.max(1, Math.min(Math.min(memory, 3 * dimension), MOST_NUMBERS / Math.max(1, dimension)));
        steps = new double[capacity][dimension];
        changes = new double[capacity][dimension];
        inverseProducts = new double[capacity];
        weights = new double[capacity];
        free = new double[dimension];
        Arrays.fill(free, 1);
    }

    /** Makes H this multiple of the identity. */
    void reset(double newScale) {
        count = 0;
        scale = newScale;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void hold(int axis, boolean held) {
        free[axis] = held ? 0 : 1;
    }

    /** Remembers a step and the change of the gradient along it. */
    void learn(double[] step, double[] change) {
        if (count == steps.length) {
            dropFirst(steps);
            dropFirst(changes);
            count--;
        }
        Vectors.copy(step, steps[count]);
        Vectors.copy(change, changes[count++]);
    }

    /** Takes in what was learnt and held. A step that shows no upward curvature on the free axes is passed over. */
    void prepare() {
        for (int k = 0; k < count; k++) {
            double product = freeDot(steps[k], changes[k]);
            double squaredStep = freeDot(steps[k], steps[k]);
            double squaredChange = freeDot(changes[k], changes[k]);
            boolean convex = product > LEAST_COSINE * Math.sqrt(squaredStep * squaredChange);
            inverseProducts[k] = convex ? 1 / product : 0;
            if (convex) {
                // The geometric mean of the two usual estimates: the smaller alone is slow in narrow valleys.
                scale = Math.sqrt(squaredStep / squaredChange);
            }
        }
    }

    /** Replaces a vector by H times it. */
    void multiply(double[] vector) {
        for (int k = count - 1; k >= 0; k--) {
            weights[k] = inverseProducts[k] * freeDot(steps[k], vector);
            Vectors.add(vector, -weights[k], changes[k]);
        }
        scaleFree(vector, scale);
        for (int k = 0; k < count; k++) {
            Vectors.add(vector, weights[k] - inverseProducts[k] * freeDot(changes[k], vector), steps[k]);
        }
        scaleFree(vector, 1);
    }

    private void scaleFree(double[] vector, double factor) {
        for (int axis = 0; axis < free.length; axis++) {
            vector[axis] *= factor * free[axis];
        }
    }

    private double freeDot(double[] first, double[] second) {
        double product = 0;
        for (int axis = 0; axis < free.length; axis++) {
            product += free[axis] * first[axis] * second[axis];
        }
        return product;
    }

    private static void dropFirst(double[][] rows) {
        double[] first = rows[0];
        System.arraycopy(rows, 1, rows, 0, rows.length - 1);
        rows[rows.length - 1] = first;
    }
}
