package org.superpose.problems.ali;

import static org.superpose.api.Trigonometry.sin;
import static org.superpose.problems.functions.Arithmetic.cosTwoPi;
import static org.superpose.problems.functions.Arithmetic.square;
import static org.superpose.problems.functions.BasicFunction.sphere;
import static org.superpose.problems.functions.TestFunction.scalable;
import static org.superpose.problems.functions.TestFunction.tabulated;
import static org.superpose.problems.functions.TestFunction.zeroAt;

import org.superpose.problems.functions.BasicFunction;
import org.superpose.problems.functions.Dimensions;
import org.superpose.problems.functions.Formula;
import org.superpose.problems.functions.Holes;
import org.superpose.problems.functions.Optimum;
import org.superpose.problems.functions.ScalableFunctions;
import org.superpose.problems.functions.TestFunction;
import org.superpose.problems.functions.TestFunction.Quirk;
import org.superpose.problems.functions.Transform;
import org.superpose.problems.functions.Vectors;

/** The functions of several dimensions that only this family has. */
final class AliScalable {
    static final TestFunction COSINE_MIXTURE = scalable(
                    n -> AliScalable::cosineMixture, n -> new Optimum(n / 10.0, new double[n]))
            .with(Quirk.MAXIMIZED);
    static final TestFunction EXPONENTIAL = scalable(
                    n -> x -> StrictMath.exp(-0.5 * sphere(x)), n -> new Optimum(1, new double[n]))
            .with(Quirk.MAXIMIZED);
    static final TestFunction LEVY_MONTALVO_1 = zeroAt(-1, n -> ScalableFunctions::levyMontalvo1);
    static final TestFunction LEVY_MONTALVO_2 = zeroAt(1, n -> ScalableFunctions::levyMontalvo2);
    static final TestFunction ODD_SQUARE =
            scalable(AliScalable::oddSquare, AliScalable::oddSquareOptimum).only(Dimensions.upTo(20));
    static final TestFunction SALOMON = zeroAt(0, n -> AliScalable::salomon);
    static final TestFunction SINUSOIDAL =
            scalable(n -> AliScalable::sinusoidal, n -> new Optimum(-3.5, Vectors.filled(n, 120)));

    static final TestFunction EPISTATIC_MICHALEWICZ = tabulated(
                    n -> turnPairs(n).into(ScalableFunctions.michalewicz(20)),
                    new Optimum(-4.6876581790883, 2.693170306, 0.2588967631, 2.0743645787, 1.0229217026, 1.7204697726),
                    new Optimum(
                            -9.6601517156415,
                            2.693170306,
                            0.2588967631,
                            2.0743645787,
                            1.0229217026,
                            2.2753686929,
                            0.5001146369,
                            2.1376027073,
                            0.7936085527,
                            2.2192915079,
                            0.5324908148))
            .with(Quirk.CONFINED);

    static final TestFunction SHEKEL_FOXHOLES = tabulated(
            n -> Holes.THIRTY.shekel(30),
            new Optimum(-10.405617238993, 8.0249148872, 9.151725756, 5.1139278117, 7.620860957, 4.5640883933),
            new Optimum(
                    -10.208792792154,
                    8.0249668173,
                    9.1519283824,
                    5.1139910141,
                    7.6209592462,
                    4.5640220488,
                    4.711005067,
                    2.9960306059,
                    6.1259930286,
                    0.734057731,
                    4.9819993788));

    /** The polynomials cancel heavily and their values hold 12 digits only, so the optima are rounded down there. */
    static final TestFunction STORN_TCHEBYCHEV = tabulated(
                    n -> n == 9 ? stornTchebychev(72.661, 60) : stornTchebychev(10558.145, 100),
                    new Optimum(2.97046434472, 83.62842318, 0, -128, 0, 44.31681211, 0, 3.02302543, 0, -1.06110965),
                    new Optimum(
                            33.6066951278,
                            12304.37378379,
                            0,
                            -32768,
                            0,
                            23381.2303279,
                            0,
                            8700.09015856,
                            0,
                            -19299.88085668,
                            0,
                            9398.22652577,
                            0,
                            -1837.97187737,
                            0,
                            126.08957451,
                            0,
                            -1.37231901))
            .with(Quirk.CONFINED);

    private static final double[] ODD_SQUARE_CENTRE = {1, 1.3, 0.8, -0.4, -1.3, 1.6, -0.2, -0.6, 0.5, 1.4};

    private AliScalable() {}

    private static double cosineMixture(double[] x) {
        double cosines = 0;
        for (double value : x) {
            cosines += cosTwoPi(2.5 * value);
        }
        return cosines / 10 - sphere(x);
    }

    /** Turns each pair of coordinates by 30 degrees. An odd last one stays. */
    private static Transform turnPairs(int n) {
        double cosine = Math.sqrt(3) / 2;
        double[] y = new double[n];
        return x -> {
            y[n - 1] = x[n - 1];
            for (int i = 0; i + 1 < n; i += 2) {
                y[i] = x[i] * cosine - x[i + 1] / 2;
                y[i + 1] = x[i] / 2 + x[i + 1] * cosine;
            }
            return y;
        };
    }

    private static double oddSquareCentre(int i) {
        return ODD_SQUARE_CENTRE[i % ODD_SQUARE_CENTRE.length];
    }

    private static Optimum oddSquareOptimum(int n) {
        return new Optimum(-1.1438325312348, Vectors.of(n, i -> oddSquareCentre(i) + 0.04380099445 / Math.sqrt(n)));
    }

    private static Formula oddSquare(int n) {
        Formula largest = BasicFunction.LARGEST_MAGNITUDE.formula(n);
        return Transform.shift(Vectors.of(n, AliScalable::oddSquareCentre)).into(y -> {
            double corner = Math.sqrt(n) * largest.at(y);
            double wave = cosTwoPi(corner / 2) * StrictMath.exp(-corner / (2 * Math.PI));
            return -(1 + 0.2 * Math.sqrt(sphere(y)) / (corner + 0.01)) * wave;
        });
    }

    private static double salomon(double[] x) {
        double radius = Math.sqrt(sphere(x));
        return 1 - cosTwoPi(radius) + 0.1 * radius;
    }

    private static double sinusoidal(double[] degrees) {
        double slow = 1;
        double fast = 1;
        for (double value : degrees) {
            double angle = (value - 30) * (Math.PI / 180);
            slow *= sin(angle);
            fast *= sin(5 * angle);
        }
        return -(2.5 * slow + fast);
    }

    /** Asks for a polynomial that stays within [-1, 1] on that interval, and reaches a height at -1.2 and 1.2. */
    private static Formula stornTchebychev(double height, int intervals) {
        double[] samples = Vectors.of(intervals + 1, k -> 2.0 * k / intervals - 1);
        return x -> {
            double sum = square(Math.max(0, height - polynomial(x, 1.2)))
                    + square(Math.max(0, height - polynomial(x, -1.2)));
            for (double t : samples) {
                sum += square(Math.max(0, Math.abs(polynomial(x, t)) - 1));
            }
            return sum;
        };
    }

    private static double polynomial(double[] coefficients, double t) {
        double value = 0;
        for (double coefficient : coefficients) {
            value = value * t + coefficient;
        }
        return value;
    }
}
