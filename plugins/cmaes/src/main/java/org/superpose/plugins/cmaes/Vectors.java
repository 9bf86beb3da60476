package org.superpose.plugins.cmaes;

/** Kernels on plain arrays, written so that the JIT vectorises them. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds the first {@code count} rows, each times its weight, to the target from the index {@code from} on. */
    static void addRows(double[] target, int from, double[][] rows, double[] weights, int count) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFourRows(target, from, rows, weights, k);
        }
        for (; k < count; k++) {
            addRow(target, from, rows[k], weights[k]);
        }
    }

    static void addRow(double[] target, int from, double[] row, double weight) {
        for (int i = from; i < target.length; i++) {
            target[i] += weight * row[i];
        }
    }

    /** Taking four rows in one pass saves most of the loads and stores of the target. */
    static void addFourRows(double[] target, int from, double[][] rows, double[] weights, int first) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double wa = weights[first];
        double wb = weights[first + 1];
        double wc = weights[first + 2];
        double wd = weights[first + 3];
        for (int i = from; i < target.length; i++) {
            target[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    static void scale(double[] target, int from, double factor) {
        for (int i = from; i < target.length; i++) {
            target[i] *= factor;
        }
    }
}
