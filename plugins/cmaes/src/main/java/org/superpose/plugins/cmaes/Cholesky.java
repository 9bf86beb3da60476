package org.superpose.plugins.cmaes;

import java.util.Arrays;

/** The lower triangular factor L of a symmetric matrix L·Lᵀ, for use again and again without allocation. */
final class Cholesky {
    /** A pivot below this share of its diagonal entry is rounding error. */
    private static final double SINGULAR = 1e-15;

    private final double[][] columns;
    private final double[] weights;

    Cholesky(int size) {
        columns = new double[size][size];
        weights = new double[size];
    }

    /**
     * Factorises the matrix with {@code shift} added to its diagonal. Only the upper triangle is read.
     *
     * @return false, leaving the factor unusable, unless that is positive definite
     */
    boolean factorise(double[][] matrix, double shift) {
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            System.arraycopy(matrix[j], j, column, j, column.length - j);
            column[j] += shift;
            double least = SINGULAR * Math.abs(column[j]);
            for (int k = 0; k < j; k++) {
                weights[k] = -columns[k][j];
            }
            Vectors.addRows(column, j, columns, weights, j);
            if (!(column[j] > least)) {
                return false;
            }
            Vectors.scale(column, j, 1 / Math.sqrt(column[j]));
        }
        return true;
    }

    /** Writes L·vector. */
    void multiply(double[] vector, double[] into) {
        Arrays.fill(into, 0);
        int j = 0;
        for (; j + 4 <= columns.length; j += 4) {
            Vectors.addFourRows(into, j, columns, vector, j);
        }
        for (; j < columns.length; j++) {
            Vectors.addRow(into, j, columns[j], vector[j]);
        }
    }

    /** Replaces a vector by L⁻¹·vector. */
    void divide(double[] vector) {
        for (int j = 0; j < columns.length; j++) {
            vector[j] /= columns[j][j];
            Vectors.addRow(vector, j + 1, columns[j], -vector[j]);
        }
    }

    /** Replaces a vector b by the x for which L·Lᵀ·x = b. */
    void solve(double[] vector) {
        divide(vector);
        for (int j = columns.length - 1; j >= 0; j--) {
            double[] column = columns[j];
            double rest = vector[j];
            for (int i = j + 1; i < column.length; i++) {
                rest -= column[i] * vector[i];
            }
            vector[j] = rest / column[j];
        }
    }
}
