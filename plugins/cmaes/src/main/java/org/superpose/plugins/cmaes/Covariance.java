package org.superpose.plugins.cmaes;

import java.util.Arrays;

/** The matrix C that shapes the samples, with a factor L of it that may lag behind. */
sealed interface Covariance {
    static Covariance of(CmaEs.Shape shape, int dimension) {
        return shape == CmaEs.Shape.FULL ? new Full(dimension) : new Diagonal(dimension);
    }

    /** Makes both the identity. */
    void reset();

    double variance(int axis);

    /** Raises one variance of C to at least this. */
    void widen(int axis, double leastVariance);

    /** Writes L·normal. */
    void shape(double[] normal, double[] into);

    /** Replaces a step by L⁻¹·step. */
    void whiten(double[] step);

    /** Multiplies C by the decay, and adds the weighted outer products of the first {@code count} steps. */
    void update(double decay, double[][] steps, double[] weights, int count);

    /** Brings L up to date, and tells whether C is still positive definite. */
    boolean refactorise();

    /** Learns how the variables interact, at a cost per sample that grows with the square of their number. */
    final class Full implements Covariance {
        private final double[][] upper;
        private final Cholesky factor;
        private double[] rowWeights = {};

        Full(int dimension) {
            upper = new double[dimension][dimension];
            factor = new Cholesky(dimension);
        }

        @Override
        public void reset() {
            for (int i = 0; i < upper.length; i++) {
                Arrays.fill(upper[i], 0);
                upper[i][i] = 1;
            }
            refactorise();
        }

        @Override
        public double variance(int axis) {
            return upper[axis][axis];
        }

        @Override
        public void widen(int axis, double leastVariance) {
            upper[axis][axis] = Math.max(upper[axis][axis], leastVariance);
        }

        @Override
        public void shape(double[] normal, double[] into) {
            factor.multiply(normal, into);
        }

        @Override
        public void whiten(double[] step) {
            factor.divide(step);
        }

        @Override
        public void update(double decay, double[][] steps, double[] weights, int count) {
            if (rowWeights.length < count) {
                rowWeights = new double[count];
            }
            for (int i = 0; i < upper.length; i++) {
                for (int k = 0; k < count; k++) {
                    rowWeights[k] = weights[k] * steps[k][i];
                }
                Vectors.scale(upper[i], i, decay);
                Vectors.addRows(upper[i], i, steps, rowWeights, count);
            }
        }

        @Override
        public boolean refactorise() {
            return factor.factorise(upper, 0);
        }
    }

    /** Learns only the scale of each variable. */
    final class Diagonal implements Covariance {
        private final double[] variances;
        private final double[] deviations;

        Diagonal(int dimension) {
            variances = new double[dimension];
            deviations = new double[dimension];
        }

        @Override
        public void reset() {
            Arrays.fill(variances, 1);
            Arrays.fill(deviations, 1);
        }

        @Override
        public double variance(int axis) {
            return variances[axis];
        }

        @Override
        public void widen(int axis, double leastVariance) {
            variances[axis] = Math.max(variances[axis], leastVariance);
        }

        @Override
        public void shape(double[] normal, double[] into) {
            for (int i = 0; i < into.length; i++) {
                into[i] = deviations[i] * normal[i];
            }
        }

        @Override
        public void whiten(double[] step) {
            for (int i = 0; i < step.length; i++) {
                step[i] /= deviations[i];
            }
        }

        @Override
        public void update(double decay, double[][] steps, double[] weights, int count) {
            Vectors.scale(variances, 0, decay);
            for (int k = 0; k < count; k++) {
                double[] step = steps[k];
                double weight = weights[k];
                for (int i = 0; i < variances.length; i++) {
                    variances[i] += weight * step[i] * step[i];
                }
            }
        }

        @Override
        public boolean refactorise() {
            boolean positive = true;
            for (int i = 0; i < variances.length; i++) {
                positive &= variances[i] > 0;
                deviations[i] = Math.sqrt(variances[i]);
            }
            return positive;
        }
    }
}
