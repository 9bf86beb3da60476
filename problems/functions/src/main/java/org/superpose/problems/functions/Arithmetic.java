package org.superpose.problems.functions;

/**
 * Elementary functions for hot loops. They use only operations that IEEE 754 rounds exactly, so their bits are the same
 * on every JDK, and the JIT inlines them, which it cannot do with the native {@link StrictMath} of JDK 17. The sines and
 * cosines lie in [-1, 1] and are within 1e-15 of the true value.
 */
public final class Arithmetic {
    // Pi in two parts. The first has 33 bits, so its product with a whole number below 2^20 is exact.
    private static final double PI_HEAD = 0x1.921fb544p1;
    private static final double PI_TAIL = 0x1.0b4611a626331p-33;
    private static final double LARGEST_REDUCED = 1e6;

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

    public static double sin(double x) {
        if (Math.abs(x) > LARGEST_REDUCED) {
            return StrictMath.sin(x);
        }
        double halfTurns = Math.rint(x * (1 / Math.PI));
        double sign = 1 - 2 * ((int) halfTurns & 1);
        double sine = sinNearZero(x - halfTurns * PI_HEAD - halfTurns * PI_TAIL);
        return sign * (Math.abs(sine) > 1 ? Math.signum(sine) : sine);
    }

    public static double cos(double x) {
        return 1 - 2 * square(sin(x / 2));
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

    /** Taylor's series for |x| up to &pi;/2, with the terms in pairs so that the processor can overlap them. */
    private static double sinNearZero(double x) {
        double x2 = x * x;
        double x4 = x2 * x2;
        double x8 = x4 * x4;
        double low = (-1 / 6.0 + x2 * (1 / 120.0)) + x4 * (-1 / 5040.0 + x2 * (1 / 362880.0));
        double middle = (-1 / 39916800.0 + x2 * (1 / 6227020800.0))
                + x4 * (-1 / 1307674368000.0 + x2 * (1 / 355687428096000.0));
        double high = -1 / 1.21645100408832e17 + x2 * (1 / 5.109094217170944e19);
        return x + x * x2 * (low + x8 * (middle + x8 * high));
    }
}
