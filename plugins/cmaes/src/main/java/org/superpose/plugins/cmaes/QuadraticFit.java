package org.superpose.plugins.cmaes;

import java.util.Arrays;

/** A least-squares quadratic. Its terms are 1, each variable, and each square or each product of two. */
final class QuadraticFit {
    private static final double FIRST_SHIFT = 1e-9;
    private static final int MOST_SHIFTS = 200;

    private final int dimension;
    private final boolean crossTerms;
    private final double[][] rows;
    private final double[] values;
    private final double[] column;
    private final double[][] normalMatrix;
    private final Cholesky normalFactor;
    private final double[] coefficients;
    private final double[] downhill;
    private final double[][] hessian;
    private final Cholesky hessianFactor;
    private int count;

    QuadraticFit(int dimension, boolean crossTerms) {
        this.dimension = dimension;
        this.crossTerms = crossTerms;
        int terms = crossTerms ? (dimension + 1) * (dimension + 2) / 2 : 2 * dimension + 1;
        rows = new double[2 * terms][terms];
        values = new double[rows.length];
        column = new double[rows.length];
        normalMatrix = new double[terms][terms];
        normalFactor = new Cholesky(terms);
        coefficients = new double[terms];
        downhill = new double[dimension];
        hessian = new double[dimension][dimension];
        hessianFactor = new Cholesky(dimension);
    }

    int leastPoints() {
        return (int) Math.ceil(1.1 * coefficients.length);
    }

    int mostPoints() {
        return rows.length;
    }

    void clear() {
        count = 0;
    }

    void add(double[] point, double value) {
        values[count] = value;
        double[] row = rows[count++];
        row[0] = 1;
        System.arraycopy(point, 0, row, 1, dimension);
        int term = dimension + 1;
        for (int i = 0; i < dimension; i++) {
            for (int j = i; j <= lastPartner(i); j++) {
                row[term++] = point[i] * point[j];
            }
        }
    }

    /** Writes the minimum within about the radius of 0, and tells whether the points determine one. */
    boolean findMinimum(double radius, double[] into) {
        if (!fit()) {
            return false;
        }
        double shift = 0;
        for (int attempt = 0; attempt < MOST_SHIFTS; attempt++) {
            if (hessianFactor.factorise(hessian, shift)) {
                System.arraycopy(downhill, 0, into, 0, dimension);
                hessianFactor.solve(into);
                if (Vectors.dot(into, into) <= radius * radius) {
                    return true;
                }
            }
            shift = attempt == 0 ? FIRST_SHIFT * Math.sqrt(Vectors.dot(downhill, downhill)) / radius : 2 * shift;
        }
        return false;
    }

    private boolean fit() {
        for (int term = 0; term < coefficients.length; term++) {
            for (int k = 0; k < count; k++) {
                column[k] = rows[k][term];
            }
            Arrays.fill(normalMatrix[term], 0);
            Vectors.addRows(normalMatrix[term], term, rows, column, count);
        }
        if (!normalFactor.factorise(normalMatrix, 0)) {
            return false;
        }
        Arrays.fill(coefficients, 0);
        Vectors.addRows(coefficients, 0, rows, values, count);
        normalFactor.solve(coefficients);
        int term = dimension + 1;
        for (int i = 0; i < dimension; i++) {
            downhill[i] = -coefficients[1 + i];
            for (int j = i; j <= lastPartner(i); j++) {
                hessian[i][j] = (i == j ? 2 : 1) * coefficients[term++];
            }
        }
        return true;
    }

    private int lastPartner(int variable) {
        return crossTerms ? dimension - 1 : variable;
    }
}
