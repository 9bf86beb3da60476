package org.superpose.problems.functions;

import static org.superpose.api.Trigonometry.cos;
import static org.superpose.problems.functions.Arithmetic.cosTwoPi;
import static org.superpose.problems.functions.Arithmetic.power;
import static org.superpose.problems.functions.Arithmetic.square;
import static org.superpose.problems.functions.TestFunction.fixed;

/** The classic functions of one dimension that more than one family uses. */
public final class FixedFunctions {
    public static final TestFunction BOHACHEVSKY_1 = fixed(FixedFunctions::bohachevsky1, 0, 0, 0);
    public static final TestFunction BOHACHEVSKY_2 = fixed(FixedFunctions::bohachevsky2, 0, 0, 0);
    public static final TestFunction BRANIN = fixed(FixedFunctions::branin, 0.39788735772973, Math.PI, 2.275);
    public static final TestFunction EASOM = fixed(FixedFunctions::easom, -1, Math.PI, Math.PI);
    public static final TestFunction GOLDSTEIN_PRICE = fixed(FixedFunctions::goldsteinPrice, 3, 0, -1);
    public static final TestFunction KOWALIK =
            fixed(FixedFunctions::kowalik, 0.00030748598780560, 0.192833453, 0.1908362388, 0.1231172963, 0.13576599);
    public static final TestFunction POWER_SUM = fixed(FixedFunctions::powerSum, 0, 1, 2, 2, 3);
    public static final TestFunction SCHAFFER_1 = fixed(x -> BasicFunction.schafferPair(x[0], x[1]), 0, 0, 0);
    public static final TestFunction SHUBERT =
            fixed(x -> shubertFactor(x[0]) * shubertFactor(x[1]), -186.73090883103, -1.4251284283, -0.8003211005);
    public static final TestFunction SIX_HUMP_CAMEL =
            fixed(FixedFunctions::sixHumpCamel, -1.0316284534899, 0.0898420131, -0.712656403);
    public static final TestFunction WOOD = fixed(FixedFunctions::wood, 0, 1, 1, 1, 1);

    private static final double[] KOWALIK_RATES = {
        0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246
    };
    private static final double[] KOWALIK_INPUTS = {0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16};
    private static final double[] POWER_SUMS = {8, 18, 44, 114};

    private FixedFunctions() {}

    private static double bohachevsky1(double[] x) {
        return square(x[0]) + 2 * square(x[1]) - 0.3 * cosTwoPi(1.5 * x[0]) - 0.4 * cosTwoPi(2 * x[1]) + 0.7;
    }

    private static double bohachevsky2(double[] x) {
        return square(x[0]) + 2 * square(x[1]) - 0.3 * cosTwoPi(1.5 * x[0]) * cosTwoPi(2 * x[1]) + 0.3;
    }

    private static double branin(double[] x) {
        double valley = x[1] - 5.1 / (4 * Math.PI * Math.PI) * square(x[0]) + 5 / Math.PI * x[0] - 6;
        return square(valley) + 10 * (1 - 1 / (8 * Math.PI)) * cos(x[0]) + 10;
    }

    private static double easom(double[] x) {
        return -cos(x[0]) * cos(x[1]) * StrictMath.exp(-square(x[0] - Math.PI) - square(x[1] - Math.PI));
    }

    /** The usual polynomial with its factors rearranged, so that they cannot round below 1 and 3. */
    private static double goldsteinPrice(double[] x) {
        double u = x[0] + x[1];
        double v = 2 * x[0] - 3 * x[1];
        return (1 + square(u + 1) * (19 - 14 * u + 3 * u * u)) * (3 + square(v - 3) * (3 + 2 * v + 3 * v * v));
    }

    private static double kowalik(double[] x) {
        double sum = 0;
        for (int k = 0; k < KOWALIK_RATES.length; k++) {
            double b = KOWALIK_INPUTS[k];
            sum += square(KOWALIK_RATES[k] - x[0] * (1 + x[1] * b) / (1 + x[2] * b + x[3] * b * b));
        }
        return sum;
    }

    private static double powerSum(double[] x) {
        double sum = 0;
        for (int k = 0; k < POWER_SUMS.length; k++) {
            double residual = POWER_SUMS[k];
            for (double value : x) {
                residual -= power(value, k + 1);
            }
            sum += square(residual);
        }
        return sum;
    }

    private static double shubertFactor(double x) {
        double sum = 0;
        for (int k = 1; k <= 5; k++) {
            sum += k * cos((k + 1) * x + k);
        }
        return sum;
    }

    private static double sixHumpCamel(double[] x) {
        double a = square(x[0]);
        double b = square(x[1]);
        return a * (4 - 2.1 * a + a * a / 3) + x[0] * x[1] + 4 * b * (b - 1);
    }

    private static double wood(double[] x) {
        return BasicFunction.rosenbrockPair(x[0], x[1])
                + 90 * square(x[3] - x[2] * x[2])
                + square(1 - x[2])
                + 10.1 * (square(x[1] - 1) + square(x[3] - 1))
                + 19.8 * (x[1] - 1) * (x[3] - 1);
    }
}
