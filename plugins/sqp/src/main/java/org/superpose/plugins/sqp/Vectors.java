package org.superpose.plugins.sqp;

/** Arithmetic on plain arrays. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] first, double[] second) {
        double product = 0;
        for (int axis = 0; axis < first.length; axis++) {
            product += first[axis] * second[axis];
        }
        return product;
    }

    static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static void add(double[] sum, double factor, double[] term) {
        for (int axis = 0; axis < sum.length; axis++) {
            sum[axis] += factor * term[axis];
        }
    }

    static void copy(double[] from, double[] into) {
        System.arraycopy(from, 0, into, 0, from.length);
    }
}
