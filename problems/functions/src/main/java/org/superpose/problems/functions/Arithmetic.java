package org.superpose.problems.functions;

/**
 * Elementary functions for hot loops, with the same bits on every JDK. The sines and cosines use only operations that
 * IEEE 754 rounds exactly. They lie in [-1, 1] and within 5e-15 of the true value. {@link StrictMath}'s are native calls
 * on JDK 17, and allocate on later ones.
 */
public final class Arithmetic {
    // Pi in two parts. The first has 33 bits, so its product with a whole number below 2^20 is exact.
    private static final double PI_HEAD = 0x1.921fb544p1;
    private static final double PI_TAIL = 0x1.0b4611a626331p-33;
    private static final double LARGEST_REDUCED = 1e6;
    // 1/pi to 106 bits.
    private static final double INVERSE_PI_HEAD = 0x1.45f306dc9c883p-2;
    private static final double INVERSE_PI_TAIL = -0x1.6b01ec5417056p-56;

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
            return sin(withoutWholeTurns(x));
        }
        double halfTurns = Math.rint(x * INVERSE_PI_HEAD);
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

    /** From 2^53 on this loses digits, but there neighbouring doubles lie radians apart anyway. */
    private static double withoutWholeTurns(double x) {
        double head = x * INVERSE_PI_HEAD;
        double tail = Math.fma(x, INVERSE_PI_HEAD, -head) + x * INVERSE_PI_TAIL;
        return Math.PI * ((head - 2 * Math.rint(head / 2)) + (tail - 2 * Math.rint(tail / 2)));
    }

    /** Taylor's series for |x| up to &pi;/2. It is just short enough for the JIT to vectorise a loop around it. */
    private static double sinNearZero(double x) {
        double x2 = x * x;
        double sum = 1 / 5.109094217170944e19;
        sum = sum * x2 - 1 / 1.21645100408832e17;
        sum = sum * x2 + 1 / 355687428096000.0;
        sum = sum * x2 - 1 / 1307674368000.0;
        sum = sum * x2 + 1 / 6227020800.0;
        sum = sum * x2 - 1 / 39916800.0;
        sum = sum * x2 + 1 / 362880.0;
        sum = sum * x2 - 1 / 5040.0;
        sum = sum * x2 + 1 / 120.0;
        sum = sum * x2 - 1 / 6.0;
        return x + x * x2 * sum;
    }
}
