package org.superpose.problems.ali;

import static org.superpose.api.Trigonometry.sin;
import static org.superpose.problems.functions.Arithmetic.fourth;
import static org.superpose.problems.functions.Arithmetic.power;
import static org.superpose.problems.functions.Arithmetic.realPower;
import static org.superpose.problems.functions.Arithmetic.square;
import static org.superpose.problems.functions.BasicFunction.sphere;
import static org.superpose.problems.functions.TestFunction.fixed;

import org.superpose.api.Trigonometry;
import org.superpose.problems.functions.Holes;
import org.superpose.problems.functions.TestFunction;
import org.superpose.problems.functions.TestFunction.Quirk;
import org.superpose.problems.functions.Vectors;

/** The functions of one dimension that only this family has. */
final class AliFixed {
    static final TestFunction ALUFFI_PENTINI = fixed(AliFixed::aluffiPentini, -0.35238607380005, -1.0466805318, 0);
    static final TestFunction BECKER_LAGO =
            fixed(x -> square(Math.abs(x[0]) - 5) + square(Math.abs(x[1]) - 5), 0, 5, 5);
    static final TestFunction DEKKERS_AARTS = fixed(AliFixed::dekkersAarts, -24776.518342319, 0, 14.9451121519);
    static final TestFunction GULF = fixed(AliFixed::gulf, 0, 50, 25, 1.5).with(Quirk.CONFINED);
    static final TestFunction HELICAL_VALLEY = fixed(AliFixed::helicalValley, 0, 1, 0, 0);
    static final TestFunction HOSAKI =
            fixed(AliFixed::hosaki, -2.3458115761014, 4, 2).with(Quirk.CONFINED);
    static final TestFunction MCCORMICK = fixed(AliFixed::mccormick, -1.9132229549811, -0.5471975512, -1.5471975512)
            .with(Quirk.CONFINED);
    static final TestFunction MEYER_ROTH =
            fixed(AliFixed::meyerRoth, 4.3552661941901e-5, 3.1315052525, 15.1593621134, 0.7800626091);
    static final TestFunction MIELE_CANTRELL = fixed(AliFixed::mieleCantrell, 0, 0, 1, 1, 1);
    static final TestFunction MODIFIED_LANGERMAN = fixed(
            Holes.THIRTY.withCoordinate(4, 3, 1.867).langermann(5),
            -0.965,
            8.074,
            8.777,
            3.467,
            1.867,
            6.708,
            6.349,
            4.534,
            0.276,
            7.633,
            1.567);
    static final TestFunction MODIFIED_ROSENBROCK = fixed(AliFixed::modifiedRosenbrock, 0, 1, 1);
    static final TestFunction MULTI_GAUSSIAN = fixed(
                    AliFixed::multiGaussian, 1.2969540459538, -0.0135406641, -0.0135406641)
            .with(Quirk.MAXIMIZED);
    static final TestFunction PAVIANI = fixed(AliFixed::paviani, -45.778469707447, Vectors.filled(10, 9.3502658331))
            .with(Quirk.CONFINED);
    static final TestFunction PERIODIC = fixed(AliFixed::periodic, 0.9, 0, 0);
    static final TestFunction PRICE_TRANSISTOR = fixed(
            AliFixed::priceTransistor,
            0,
            0.899999952617,
            0.449987471982,
            1.000006482465,
            2.000068541624,
            7.999971440508,
            7.999692684217,
            5.00003127593,
            0.999987723457,
            2.000052483486);
    static final TestFunction SCHAFFER_2 = fixed(AliFixed::schaffer2, 0, 0, 0);
    static final TestFunction THREE_HUMP_CAMEL = fixed(AliFixed::threeHumpCamel, 0, 0, 0);

    private record Reaction(double t, double v, double rate) {}

    private record Peak(double height, double x, double y, double width) {}

    private record Measurement(double g1, double g2, double g3, double g4, double g5) {}

    private static final double[] GULF_LEVELS = Vectors.of(99, k -> (k + 1) / 100.0);
    private static final double[] GULF_INPUTS =
            Vectors.of(99, k -> 25 + StrictMath.pow(-50 * StrictMath.log(GULF_LEVELS[k]), 2 / 3.0));

    private static final Reaction[] REACTIONS = {
        new Reaction(1, 1, 0.126),
        new Reaction(2, 1, 0.219),
        new Reaction(1, 2, 0.076),
        new Reaction(2, 2, 0.126),
        new Reaction(0.1, 0, 0.186)
    };

    private static final Peak[] PEAKS = {
        new Peak(0.5, 0, 0, 0.1),
        new Peak(1.2, 1, 0, 0.5),
        new Peak(1, 0, -0.5, 0.5),
        new Peak(1, -0.5, 0, 0.5),
        new Peak(1.2, 0, 1, 0.5)
    };

    private static final Measurement[] TRANSISTOR = {
        new Measurement(0.485, 0.369, 5.2095, 23.3037, 28.5132),
        new Measurement(0.752, 1.254, 10.0677, 101.779, 111.8467),
        new Measurement(0.869, 0.703, 22.9274, 111.461, 134.3884),
        new Measurement(0.982, 1.455, 20.2153, 191.267, 211.4823)
    };

    private AliFixed() {}

    private static double aluffiPentini(double[] x) {
        return 0.25 * fourth(x[0]) - 0.5 * square(x[0]) + 0.1 * x[0] + 0.5 * square(x[1]);
    }

    private static double dekkersAarts(double[] x) {
        double q = sphere(x);
        return 1e5 * square(x[0]) + square(x[1]) - square(q) + 1e-5 * fourth(q);
    }

    private static double gulf(double[] x) {
        double sum = 0;
        for (int k = 0; k < GULF_LEVELS.length; k++) {
            double decay = realPower(Math.abs(GULF_INPUTS[k] - x[1]), x[2]) / x[0];
            sum += square(StrictMath.exp(-decay) - GULF_LEVELS[k]);
        }
        return sum;
    }

    private static double helicalValley(double[] x) {
        double turns = x[0] == 0
                ? 0.25 * Math.signum(x[1])
                : StrictMath.atan(x[1] / x[0]) / (2 * Math.PI) + (x[0] < 0 ? 0.5 : 0);
        double radius = Math.sqrt(square(x[0]) + square(x[1]));
        return 100 * (square(x[2] - 10 * turns) + square(radius - 1)) + square(x[2]);
    }

    private static double hosaki(double[] x) {
        double a = x[0];
        return (1 + a * (-8 + a * (7 + a * (-7 / 3.0 + a / 4)))) * square(x[1]) * StrictMath.exp(-x[1]);
    }

    private static double mccormick(double[] x) {
        return sin(x[0] + x[1]) + square(x[0] - x[1]) - 1.5 * x[0] + 2.5 * x[1] + 1;
    }

    private static double meyerRoth(double[] x) {
        double sum = 0;
        for (Reaction r : REACTIONS) {
            sum += square(x[0] * x[2] * r.t() / (1 + x[0] * r.t() + x[1] * r.v()) - r.rate());
        }
        return sum;
    }

    private static double mieleCantrell(double[] x) {
        return fourth(StrictMath.exp(x[0]) - x[1])
                + 100 * power(x[1] - x[2], 6)
                + fourth(sin(x[2] - x[3]) / Trigonometry.cos(x[2] - x[3]))
                + power(x[0], 8);
    }

    private static double modifiedRosenbrock(double[] x) {
        return 100 * square(x[1] - square(x[0])) + square(6.4 * square(x[1] - 0.5) - x[0] - 0.6);
    }

    private static double multiGaussian(double[] x) {
        double sum = 0;
        for (Peak peak : PEAKS) {
            double squared = square(x[0] - peak.x()) + square(x[1] - peak.y());
            sum += peak.height() * StrictMath.exp(-squared / square(peak.width()));
        }
        return sum;
    }

    private static double paviani(double[] x) {
        double sum = 0;
        double product = 1;
        for (double value : x) {
            sum += square(StrictMath.log(value - 2)) + square(StrictMath.log(10 - value));
            product *= value;
        }
        return sum - realPower(product, 0.2);
    }

    private static double periodic(double[] x) {
        return 1 + square(sin(x[0])) + square(sin(x[1])) - 0.1 * StrictMath.exp(-sphere(x));
    }

    private static double priceTransistor(double[] x) {
        double gain = 1 - x[0] * x[1];
        double sum = square(x[0] * x[2] - x[1] * x[3]);
        for (Measurement m : TRANSISTOR) {
            double base = m.g1() - m.g3() * x[6] / 1000;
            double forward = StrictMath.exp(x[4] * (base - m.g5() * x[7] / 1000)) - 1;
            double reverse = StrictMath.exp(x[5] * (base - m.g2() + m.g4() * x[8] / 1000)) - 1;
            sum += square(gain * x[2] * forward - m.g5() + m.g4() * x[1]);
            sum += square(gain * x[3] * reverse - m.g5() * x[0] + m.g4());
        }
        return sum;
    }

    private static double schaffer2(double[] x) {
        double q = sphere(x);
        return Math.sqrt(Math.sqrt(q)) * (square(sin(50 * realPower(q, 0.1))) + 1);
    }

    private static double threeHumpCamel(double[] x) {
        double a = square(x[0]);
        return a * (2 - 1.05 * a + a * a / 6) + x[0] * x[1] + square(x[1]);
    }
}
