package org.superpose.problems.formula;

/**
 * The operations that {@link StrictMath} lacks. Compiled formulas call them by name, and the JIT inlines them.
 *
 * <p>True is 1 and false is 0. A condition on an undefined value is undefined, so that NaN cannot pass for an answer.
 */
final class Arithmetic {
    private static final double LOG_2 = StrictMath.log(2);

    private Arithmetic() {}

    static double same(double a) {
        return a;
    }

    static double negate(double a) {
        return -a;
    }

    static double add(double a, double b) {
        return a + b;
    }

    static double subtract(double a, double b) {
        return a - b;
    }

    static double multiply(double a, double b) {
        return a * b;
    }

    static double divide(double a, double b) {
        return a / b;
    }

    /** The remainder has the divisor's sign, as in a spreadsheet or Python. */
    static double mod(double a, double b) {
        double remainder = a % b;
        return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
    }

    /** A half goes away from zero, as in a spreadsheet. */
    static double round(double a) {
        double nearest = Math.rint(a);
        return Math.abs(a - nearest) == 0.5 ? a + Math.copySign(0.5, a) : nearest;
    }

    /** Exact for powers of two, so that {@code ceil(log2(n))} can be trusted. */
    static double log2(double a) {
        int exponent = Math.getExponent(a);
        return exponent + StrictMath.log(Math.scalb(a, -exponent)) / LOG_2;
    }

    static double less(double a, double b) {
        return a < b ? 1 : falseIfDefined(a, b);
    }

    static double atMost(double a, double b) {
        return a <= b ? 1 : falseIfDefined(a, b);
    }

    static double greater(double a, double b) {
        return less(b, a);
    }

    static double atLeast(double a, double b) {
        return atMost(b, a);
    }

    static double equal(double a, double b) {
        return a == b ? 1 : falseIfDefined(a, b);
    }

    static double unequal(double a, double b) {
        return 1 - equal(a, b);
    }

    static double not(double a) {
        return equal(a, 0);
    }

    static double and(double a, double b) {
        return choose(a, unequal(b, 0), 0);
    }

    static double or(double a, double b) {
        return choose(a, 1, unequal(b, 0));
    }

    static double choose(double condition, double then, double otherwise) {
        if (Double.isNaN(condition)) {
            return condition;
        }
        return condition != 0 ? then : otherwise;
    }

    private static double falseIfDefined(double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
    }
}
