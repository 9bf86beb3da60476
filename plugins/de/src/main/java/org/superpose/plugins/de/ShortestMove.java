package org.superpose.plugins.de;

import java.util.Arrays;

/** The shortest vector that meets linear equations, which come one at a time and are orthogonalised (Gram-Schmidt). */
final class ShortestMove {
    /** The work grows with the square of this. */
    private static final int MOST_EQUATIONS = 64;

    private static final double DEPENDENT = 1e-14;

    private final double[][] basis;
    private final double[] move;
    private int rank;

    ShortestMove(int dimension) {
        basis = new double[Math.min(dimension, MOST_EQUATIONS)][dimension];
        move = new double[dimension];
    }

    void clear() {
        Arrays.fill(move, 0);
        rank = 0;
    }

    /** Demands gradient · move = change, with no move in blocked variables. If earlier demands decide that, they win. */
    void require(double[] gradient, boolean[] blocked, double change) {
        if (rank == basis.length) {
            return;
        }
        double[] direction = basis[rank];
        for (int j = 0; j < direction.length; j++) {
            direction[j] = blocked[j] ? 0 : gradient[j];
        }
        double fullSquare = dot(direction, direction);
        for (int k = 0; k < rank; k++) {
            addMultiple(direction, -dot(direction, basis[k]), basis[k]);
        }
        double square = dot(direction, direction);
        if (square > DEPENDENT * fullSquare) {
            addMultiple(move, (change - dot(gradient, move)) / square, direction);
            double scale = 1 / Math.sqrt(square);
            for (int j = 0; j < direction.length; j++) {
                direction[j] *= scale;
            }
            rank++;
        }
    }

    double[] move() {
        return move;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    private static void addMultiple(double[] target, double factor, double[] vector) {
        for (int j = 0; j < target.length; j++) {
            target[j] += factor * vector[j];
        }
    }
}
