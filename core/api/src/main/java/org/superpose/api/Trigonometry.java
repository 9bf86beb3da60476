package org.superpose.api;

/**
 * Sines and cosines for hot loops. {@link StrictMath}'s are native calls on JDK 17, and allocate on later ones. These use
 * only operations that IEEE 754 rounds exactly, so they too give the same bits on every JDK. They lie in [-1, 1] and within
 * 5e-15 of the true value.
 */
public final class Trigonometry {
    // Pi in two parts. The first has 33 bits, so its product with a whole number below 2^20 is exact.
    private static final double PI_HEAD = 0x1.921fb544p1;
    private static final double PI_TAIL = 0x1.0b4611a626331p-33;
    private static final double LARGEST_REDUCED = 1e6;
    // 1/pi to 106 bits.
    private static final double INVERSE_PI_HEAD = 0x1.45f306dc9c883p-2;
    private static final double INVERSE_PI_TAIL = -0x1.6b01ec5417056p-56;

    private Trigonometry() {}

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
        double sine = sin(x / 2);
        return 1 - 2 * (sine * sine);
    }

    /** From 2^53 on this loses digits, but there neighbouring doubles lie radians apart anyway. */
    private static double withoutWholeTurns(double x) {
        double head = x * INVERSE_PI_HEAD;
        double tail = Math.fma(x, INVERSE_PI_HEAD, -head) + x * INVERSE_PI_TAIL;
        return Math.PI * ((head - 2 * Math.rint(head / 2)) + (tail - 2 * Math.rint(tail / 2)));
    }

    /**
     * Returns the sine of an angle from -&pi;/2 to &pi;/2, which may round to just past 1. It is Taylor's series, and short
     * enough for the JIT to vectorise a loop around it.
     */
    public static double sinNearZero(double x) {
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
