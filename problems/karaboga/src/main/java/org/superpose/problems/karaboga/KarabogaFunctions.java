package org.superpose.problems.karaboga;

import static org.superpose.problems.functions.Arithmetic.cosTwoPi;
import static org.superpose.problems.functions.Arithmetic.fourth;
import static org.superpose.problems.functions.Arithmetic.power;
import static org.superpose.problems.functions.Arithmetic.square;
import static org.superpose.problems.functions.TestFunction.fixed;
import static org.superpose.problems.functions.TestFunction.scalable;
import static org.superpose.problems.functions.TestFunction.tabulated;
import static org.superpose.problems.functions.TestFunction.zeroAt;

import java.util.Arrays;
import org.superpose.problems.functions.BasicFunction;
import org.superpose.problems.functions.Holes;
import org.superpose.problems.functions.Optimum;
import org.superpose.problems.functions.ScalableFunctions;
import org.superpose.problems.functions.TestFunction;
import org.superpose.problems.functions.TestFunction.Quirk;
import org.superpose.problems.functions.Vectors;

/** The functions that only this family has. */
final class KarabogaFunctions {
    static final TestFunction BEALE =
            scalable(n -> KarabogaFunctions::beale, n -> new Optimum(0, Arrays.copyOf(new double[] {3, 0.5}, n)));
    static final TestFunction BOHACHEVSKY_3 = fixed(KarabogaFunctions::bohachevsky3, 0, 0, 0);
    static final TestFunction BOOTH = fixed(x -> square(x[0] + 2 * x[1] - 7) + square(2 * x[0] + x[1] - 5), 0, 1, 3);
    static final TestFunction DIXON_PRICE = scalable(
            n -> KarabogaFunctions::dixonPrice,
            n -> new Optimum(0, Vectors.of(n, i -> StrictMath.pow(2, StrictMath.pow(2, -i) - 1))));
    static final TestFunction FLETCHER_POWELL = FletcherPowellConstants.function();
    static final TestFunction FOXHOLES =
            fixed(KarabogaFunctions::foxholes, 0.99800383779443, -31.9783348358, -31.9783348375);
    static final TestFunction MATYAS = fixed(x -> 0.26 * BasicFunction.sphere(x) - 0.48 * x[0] * x[1], 0, 0, 0);
    static final TestFunction PENALIZED = zeroAt(-1, n -> x -> ScalableFunctions.levyMontalvo1(x) + penalty(x, 10));
    static final TestFunction PENALIZED_2 = zeroAt(1, n -> x -> ScalableFunctions.levyMontalvo2(x) + penalty(x, 5));
    static final TestFunction PERM = fixed(KarabogaFunctions::perm, 0, 1, 2, 3, 4);
    static final TestFunction QUARTIC =
            zeroAt(0, n -> KarabogaFunctions::quartic).with(Quirk.NOISY);
    static final TestFunction SPHERE = zeroAt(0, BasicFunction.SPHERE::formula);
    static final TestFunction STEP = zeroAt(0, n -> KarabogaFunctions::step);
    static final TestFunction STEPINT =
            zeroAt(-5.1, n -> KarabogaFunctions::stepint).with(Quirk.CONFINED);
    static final TestFunction SUM_SQUARES = zeroAt(0, n -> KarabogaFunctions::sumSquares);

    /** With as many holes as variables and a deeper third one, which gives the paper's optima. */
    static final TestFunction LANGERMANN = tabulated(
            n -> Holes.THIRTY.withConstant(2, 1.5).langermann(n),
            new Optimum(-1.0809384421345, 9.6810712422, 0.6666516486),
            new Optimum(-1.4999992233526, 8.0250006608, 9.1519948673, 5.113976793, 7.6209187572, 4.5640302857),
            new Optimum(-1.5000000000005, 8.025, 9.152, 5.114, 7.621, 4.564, 4.711, 2.996, 6.126, 0.734, 4.982));

    /** With the exponent 2n in place of the usual 20, which gives the paper's optima. */
    static final TestFunction MICHALEWICZ = tabulated(
                    n -> ScalableFunctions.michalewicz(2 * n),
                    new Optimum(-1.8210436836778, 2.1375583659, 1.5707963268),
                    new Optimum(-4.6934684519572, 2.1853119618, 1.5707963268, 1.2873766608, 1.9222949175, 1.7202191282),
                    new Optimum(
                            -9.6601517156415,
                            2.2029055202,
                            1.5707963268,
                            1.2849915706,
                            1.9230584699,
                            1.7204697726,
                            1.5707963268,
                            1.4544139714,
                            1.7560865209,
                            1.6557174168,
                            1.5707963268))
            .with(Quirk.CONFINED);

    private KarabogaFunctions() {}

    /** The paper gives it five variables, of which only two count. */
    private static double beale(double[] x) {
        double a = x[0];
        double b = x[1];
        return square(1.5 - a + a * b) + square(2.25 - a + a * b * b) + square(2.625 - a + a * b * b * b);
    }

    private static double bohachevsky3(double[] x) {
        return square(x[0]) + 2 * square(x[1]) - 0.3 * cosTwoPi(1.5 * x[0] + 2 * x[1]) + 0.3;
    }

    private static double dixonPrice(double[] x) {
        double sum = square(x[0] - 1);
        for (int i = 1; i < x.length; i++) {
            sum += (i + 1) * square(2 * x[i] * x[i] - x[i - 1]);
        }
        return sum;
    }

    private static double foxholes(double[] x) {
        double sum = 1 / 500.0;
        for (int row = 0; row < 5; row++) {
            double across = power(x[1] + 32 - 16 * row, 6);
            for (int column = 0; column < 5; column++) {
                sum += 1 / (5 * row + column + 1 + power(x[0] + 32 - 16 * column, 6) + across);
            }
        }
        return 1 / sum;
    }

    private static double penalty(double[] x, double limit) {
        double sum = 0;
        for (double value : x) {
            sum += fourth(Math.max(0, Math.abs(value) - limit));
        }
        return 100 * sum;
    }

    private static double perm(double[] x) {
        double sum = 0;
        for (int k = 1; k <= x.length; k++) {
            double residual = 0;
            for (int i = 1; i <= x.length; i++) {
                residual += (power(i, k) + 0.5) * (power(x[i - 1] / i, k) - 1);
            }
            sum += square(residual);
        }
        return sum;
    }

    private static double quartic(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += (i + 1) * fourth(x[i]);
        }
        return sum;
    }

    private static double step(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += square(Math.floor(value + 0.5));
        }
        return sum;
    }

    private static double stepint(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += 6 + Math.floor(value);
        }
        return sum;
    }

    private static double sumSquares(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += (i + 1) * square(x[i]);
        }
        return sum;
    }
}
