package org.superpose.plugins.sqp;

import java.util.Arrays;

/**
 * The dual method of Goldfarb and Idnani. It keeps the step that minimises a convex quadratic under some linear
 * inequalities, and takes further ones in turn, letting go of those that then no longer press.
 */
final class ActiveSet {
    /** The work of a step grows with the cube of this. */
    private static final int MOST_ACTIVE = 100;

    private static final double DEPENDENT = 1e-13;

    private final Curvature curvature;
    private final double[] step;
    private final double[] direction;

    // For each active inequality, and after them the entering one: its label, multiplier, normal n, and H·n.
    private final int[] labels;
    private final double[] multipliers;
    private final double[][] normals;
    private final double[][] images;

    /** The Cholesky factor of the products of normals and images. */
    private final double[][] factor;

    /** By how much each active multiplier falls as the entering one rises. */
    private final double[] falls;

    private int size;

    ActiveSet(int dimension, Curvature curvature) {
        this.curvature = curvature;
        int capacity = Math.min(dimension, MOST_ACTIVE) + 1;
        step = new double[dimension];
        direction = new double[dimension];
        labels = new int[capacity];
        multipliers = new double[capacity];
        normals = new double[capacity][dimension];
        images = new double[capacity][dimension];
        factor = new double[capacity][capacity];
        falls = new double[capacity];
    }

    /** Starts from the minimum without inequalities. */
    void start(double[] gradient) {
        size = 0;
        Arrays.fill(step, 0);
        Vectors.add(step, -1, gradient);
        curvature.multiply(step);
    }

    double[] step() {
        return step;
    }

    int size() {
        return size;
    }

    int label(int index) {
        return labels[index];
    }

    double multiplier(int index) {
        return multipliers[index];
    }

    double[] normal(int index) {
        return normals[index];
    }

    /**
     * Demands that normal · step falls by a positive amount.
     *
     * @return false if the active inequalities forbid that, or there are too many
     */
    boolean add(int label, double[] normal, double amount) {
        labels[size] = label;
        multipliers[size] = 0;
        Vectors.copy(normal, normals[size]);
        Vectors.copy(normal, images[size]);
        curvature.multiply(images[size]);
        double missing = amount;
        while (true) {
            double pivot = factorise(size);
            double rate = size + 1 < labels.length ? pivot : 0;
            findDirection();
            int leaving = firstToLeave();
            double full = rate > 0 ? missing / rate : Double.POSITIVE_INFINITY;
            double rise = leaving < 0 ? full : Math.min(full, multipliers[leaving] / falls[leaving]);
            if (!Double.isFinite(rise)) {
                return false;
            }
            raiseEntering(rise);
            if (rise == full) {
                size++;
                return true;
            }
            missing -= rise * rate;
            remove(leaving);
        }
    }

    /** Computes a row of the factor. Returns its squared pivot, or 0 if its normal depends on the earlier ones. */
    private double factorise(int row) {
        double[] entries = factor[row];
        double whole = Vectors.dot(normals[row], images[row]);
        double pivot = whole;
        for (int k = 0; k < row; k++) {
            double entry = Vectors.dot(normals[k], images[row]);
            for (int i = 0; i < k; i++) {
                entry -= factor[k][i] * entries[i];
            }
            entries[k] = entry / factor[k][k];
            pivot -= entries[k] * entries[k];
        }
        entries[row] = Math.sqrt(pivot);
        return pivot > DEPENDENT * whole ? pivot : 0;
    }

    /** Finds the way to lower the entering inequality that keeps the active ones as they are. */
    private void findDirection() {
        Vectors.copy(images[size], direction);
        for (int k = size - 1; k >= 0; k--) {
            double fall = factor[size][k];
            for (int i = k + 1; i < size; i++) {
                fall -= factor[i][k] * falls[i];
            }
            falls[k] = fall / factor[k][k];
            Vectors.add(direction, -falls[k], images[k]);
        }
    }

    /** Returns the inequality whose multiplier reaches 0 first, or -1. */
    private int firstToLeave() {
        int first = -1;
        for (int k = 0; k < size; k++) {
            if (falls[k] > 0 && (first < 0 || multipliers[k] / falls[k] < multipliers[first] / falls[first])) {
                first = k;
            }
        }
        return first;
    }

    private void raiseEntering(double rise) {
        Vectors.add(step, -rise, direction);
        for (int k = 0; k < size; k++) {
            multipliers[k] = Math.max(0, multipliers[k] - rise * falls[k]);
        }
        multipliers[size] += rise;
    }

    private void remove(int index) {
        for (int k = index; k < size; k++) {
            labels[k] = labels[k + 1];
            multipliers[k] = multipliers[k + 1];
            Vectors.copy(normals[k + 1], normals[k]);
            Vectors.copy(images[k + 1], images[k]);
            factorise(k);
        }
        size--;
    }
}
