package org.superpose.problems.functions;

import static org.superpose.api.Trigonometry.sinNearZero;

/** Elementary functions for hot loops, with the same bits on every JDK. */
public final class Arithmetic {
    private Arithmetic() {}

    public static double square(double x) {
        return x * x;
    }

    public static double fourth(double x) {
        return square(x * x);
    }

    /** Returns a power with a small whole exponent, at least 0. */
    public static double power(double base, int exponent) {
        double result = 1;
        double factor = base;
        for (int bits = exponent; bits > 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                result *= factor;
            }
            factor *= factor;
        }
        return result;
    }

    /** Returns a positive power of a base of at least 0: a few digits short of {@link StrictMath#pow}, but faster. */
    public static double realPower(double base, double exponent) {
        return StrictMath.exp(exponent * StrictMath.log(base));
    }

    /** Returns the nearest multiple of one half. A tie goes away from zero. */
    public static double nearestHalf(double x) {
        return Math.copySign(Math.floor(2 * Math.abs(x) + 0.5) / 2, x);
    }

    /** Returns the square of sin(&pi;x), which is exactly 0 for a whole x. */
    public static double sinPiSquared(double x) {
        double squared = square(sinNearZero(Math.PI * (x - Math.rint(x))));
        return squared > 1 ? 1 : squared;
    }

    /** Returns cos(2&pi;x). */
    public static double cosTwoPi(double x) {
        return 1 - 2 * sinPiSquared(x);
    }

    /** Returns a step that takes cos(2&pi;x) of n coordinates, vectorised. A value may round to just below -1. */
    static Transform cosinesTwoPi(int n) {
        double[] result = new double[n];
        return v -> {
            for (int i = 0; i < result.length; i++) {
                result[i] = 1 - 2 * square(sinNearZero(Math.PI * (v[i] - Math.rint(v[i]))));
            }
            return result;
        };
    }
}
