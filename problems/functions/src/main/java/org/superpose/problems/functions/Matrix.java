package org.superpose.problems.functions;

import java.util.Arrays;

/** A square matrix. Immutable. */
public final class Matrix {
    private final double[][] columns;

    private Matrix(double[][] columns) {
        this.columns = columns;
    }

    /** Returns the matrix with these rows. Longer rows are cut to the number of rows. */
    public static Matrix ofRows(double[][] rows) {
        double[][] columns = new double[rows.length][];
        Arrays.setAll(columns, j -> Vectors.of(rows.length, i -> rows[i][j]));
        return new Matrix(columns);
    }

    public Matrix transposed() {
        return ofRows(columns);
    }

    int size() {
        return columns.length;
    }

    /**
     * Writes the product with a column vector. It adds up multiples of the columns, which the JIT can vectorise as it
     * cannot a row's dot product. Every element is still summed from left to right, so the bits are the plain loop's.
     */
    void multiply(double[] vector, double[] product) {
        Arrays.fill(product, 0);
        int j = 0;
        for (; j + 5 <= columns.length; j += 5) {
            addFiveColumns(j, vector, product);
        }
        for (; j < columns.length; j++) {
            double[] column = columns[j];
            double factor = vector[j];
            for (int i = 0; i < product.length; i++) {
                product[i] += column[i] * factor;
            }
        }
    }

    /** Five at a time saves most loads and stores of the product, and divides the suites' dimensions. */
    private void addFiveColumns(int first, double[] vector, double[] product) {
        double[] c0 = columns[first];
        double[] c1 = columns[first + 1];
        double[] c2 = columns[first + 2];
        double[] c3 = columns[first + 3];
        double[] c4 = columns[first + 4];
        double v0 = vector[first];
        double v1 = vector[first + 1];
        double v2 = vector[first + 2];
        double v3 = vector[first + 3];
        double v4 = vector[first + 4];
        for (int i = 0; i < product.length; i++) {
            product[i] = product[i] + c0[i] * v0 + c1[i] * v1 + c2[i] * v2 + c3[i] * v3 + c4[i] * v4;
        }
    }
}
