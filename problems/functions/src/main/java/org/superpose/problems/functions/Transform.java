package org.superpose.problems.functions;

/** A step from a point to a formula's argument. It writes to an array of its own, so each thread makes its own steps. */
@FunctionalInterface
public interface Transform {
    /** Returns the result, valid until the next call, and leaves the argument as it is. */
    double[] apply(double[] v);

    /** Returns this step followed by another. */
    default Transform then(Transform next) {
        return v -> next.apply(apply(v));
    }

    /** Returns this step followed by a formula. */
    default Formula into(Formula formula) {
        return v -> formula.at(apply(v));
    }

    static Transform identity() {
        return v -> v;
    }

    /** Subtracts a centre. */
    static Transform shift(double[] centre) {
        double[] result = new double[centre.length];
        return v -> {
            for (int i = 0; i < result.length; i++) {
                result[i] = v[i] - centre[i];
            }
            return result;
        };
    }

    /** Multiplies a matrix by the vector. */
    static Transform rotate(Matrix matrix) {
        double[] result = new double[matrix.size()];
        return v -> {
            matrix.multiply(v, result);
            return result;
        };
    }

    /** Multiplies each coordinate by its own factor. */
    static Transform stretch(double[] factors) {
        double[] result = new double[factors.length];
        return v -> {
            for (int i = 0; i < result.length; i++) {
                result[i] = v[i] * factors[i];
            }
            return result;
        };
    }

    /** Multiplies all n coordinates by a factor, and then adds an offset. */
    static Transform affine(int n, double factor, double offset) {
        double[] result = new double[n];
        return v -> {
            for (int i = 0; i < result.length; i++) {
                result[i] = v[i] * factor + offset;
            }
            return result;
        };
    }

    /** Rounds the coordinates that lie one half or more from a centre's to multiples of one half. */
    static Transform toHalves(double[] centre) {
        double[] result = new double[centre.length];
        return v -> {
            for (int i = 0; i < result.length; i++) {
                result[i] = Math.abs(v[i] - centre[i]) < 0.5 ? v[i] : Arithmetic.nearestHalf(v[i]);
            }
            return result;
        };
    }
}
