package org.superpose.problems.functions;

import static org.superpose.problems.functions.TestFunction.fixed;

/** Hartman's functions: four Gaussian wells. */
public final class Hartman {
    private static final double[] DEPTHS = {1, 1.2, 3, 3.2};
    private static final double[][] STEEPNESS_3 = {{3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}};
    private static final double[][] CENTRES_3 = {
        {0.3689, 0.117, 0.2673}, {0.4699, 0.4387, 0.747}, {0.1091, 0.8732, 0.5547}, {0.03815, 0.5743, 0.8828}
    };
    private static final double[][] STEEPNESS_6 = {
        {10, 3, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14}, {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}
    };

    public static final TestFunction HARTMAN_3 =
            fixed(wells(STEEPNESS_3, CENTRES_3), -3.8627821478209, 0.1146143386, 0.55564885, 0.8525469535);
    public static final TestFunction HARTMAN_6 = fixed(
            wells(STEEPNESS_6, centres6(0.1451)),
            -3.3223680114156,
            0.201689511,
            0.1500106918,
            0.4768739742,
            0.2753324305,
            0.3116516166,
            0.6573005341);

    /** Has two digits of one constant swapped, as in the results that were published for Karaboga's list. */
    public static final TestFunction HARTMAN_6_VARIANT = fixed(
            wells(STEEPNESS_6, centres6(0.1415)),
            -3.3219951715843,
            0.2017076179,
            0.1467809457,
            0.4767448512,
            0.275342391,
            0.3116518753,
            0.6572751642);

    private Hartman() {}

    private static double[][] centres6(double disputed) {
        return new double[][] {
            {0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
            {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
            {0.2348, disputed, 0.3522, 0.2883, 0.3047, 0.665},
            {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}
        };
    }

    private static Formula wells(double[][] steepness, double[][] centres) {
        return x -> {
            double sum = 0;
            for (int k = 0; k < DEPTHS.length; k++) {
                double distance = 0;
                for (int i = 0; i < x.length; i++) {
                    distance += steepness[k][i] * Arithmetic.square(x[i] - centres[k][i]);
                }
                sum -= DEPTHS[k] * StrictMath.exp(-distance);
            }
            return sum;
        };
    }
}
