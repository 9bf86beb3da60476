package org.superpose.problems.functions;

import static org.superpose.problems.functions.Arithmetic.fourth;
import static org.superpose.problems.functions.Arithmetic.sinPiSquared;
import static org.superpose.problems.functions.Arithmetic.square;
import static org.superpose.problems.functions.TestFunction.scalable;
import static org.superpose.problems.functions.TestFunction.zeroAt;

import org.superpose.api.Trigonometry;
import org.superpose.problems.functions.TestFunction.Quirk;

/** The classic functions of any dimension that more than one family uses. */
public final class ScalableFunctions {
    public static final TestFunction ACKLEY = zeroAt(0, BasicFunction.ACKLEY::formula);
    public static final TestFunction GRIEWANK = zeroAt(0, BasicFunction.GRIEWANK::formula);
    public static final TestFunction RASTRIGIN = zeroAt(0, BasicFunction.RASTRIGIN::formula);
    public static final TestFunction ROSENBROCK = zeroAt(1, BasicFunction.ROSENBROCK::formula);
    public static final TestFunction SCHWEFEL = schwefel(0);
    public static final TestFunction SCHWEFEL_1_2 = zeroAt(0, BasicFunction.DOUBLE_SUM::formula);
    public static final TestFunction SCHWEFEL_2_22 = zeroAt(0, n -> ScalableFunctions::sumAndProduct);
    public static final TestFunction ZAKHAROV = zeroAt(0, n -> ScalableFunctions::zakharov);
    public static final TestFunction POWELL =
            zeroAt(0, n -> ScalableFunctions::powell).only(Dimensions.multiplesOf(4));
    public static final TestFunction TRID = scalable(n -> ScalableFunctions::trid, ScalableFunctions::tridOptimum);

    private ScalableFunctions() {}

    /** Returns Schwefel's sine function with an offset added for each variable. */
    public static TestFunction schwefel(double offset) {
        double leastTerm = offset - BasicFunction.SCHWEFEL_HEIGHT;
        Formula formula = x -> {
            double aboveOptimum = 0;
            for (double value : x) {
                aboveOptimum += BasicFunction.belowSchwefelPeak(value);
            }
            return leastTerm * x.length + aboveOptimum;
        };
        return scalable(n -> formula, n -> new Optimum(leastTerm * n, Vectors.filled(n, 420.968746359982)))
                .with(Quirk.CONFINED);
    }

    /** Is 0 where every variable is 1. */
    public static double levy(double[] x) {
        int last = x.length - 1;
        double sum = sinPiSquared(3 * x[0]);
        for (int i = 0; i < last; i++) {
            sum += square(x[i] - 1) * (1 + sinPiSquared(3 * x[i + 1]));
        }
        return sum + square(x[last] - 1) * (1 + sinPiSquared(2 * x[last]));
    }

    /** Is 0 where every variable is -1. */
    public static double levyMontalvo1(double[] x) {
        // This is y - 1 of the usual formula. The squared sine has period 1, so it takes either.
        double previous = (x[0] + 1) / 4;
        double sum = 10 * sinPiSquared(previous);
        for (int i = 1; i < x.length; i++) {
            double current = (x[i] + 1) / 4;
            sum += square(previous) * (1 + 10 * sinPiSquared(current));
            previous = current;
        }
        return Math.PI / x.length * (sum + square(previous));
    }

    /** Is 0 where every variable is 1. */
    public static double levyMontalvo2(double[] x) {
        return 0.1 * levy(x);
    }

    /** Returns Michalewicz's function, whose valleys narrow as the even exponent grows. */
    public static Formula michalewicz(int exponent) {
        return x -> {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                double valley = sinPiSquared((i + 1) * square(x[i] * (1 / Math.PI)));
                sum -= Trigonometry.sin(x[i]) * Arithmetic.power(valley, exponent / 2);
            }
            return sum;
        };
    }

    private static double sumAndProduct(double[] x) {
        double sum = 0;
        double product = 1;
        for (double value : x) {
            sum += Math.abs(value);
            product *= Math.abs(value);
        }
        return sum + product;
    }

    private static double zakharov(double[] x) {
        double weighted = 0;
        for (int i = 0; i < x.length; i++) {
            weighted += 0.5 * (i + 1) * x[i];
        }
        return BasicFunction.sphere(x) + square(weighted) + fourth(weighted);
    }

    private static double powell(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i += 4) {
            sum += square(x[i] + 10 * x[i + 1])
                    + 5 * square(x[i + 2] - x[i + 3])
                    + fourth(x[i + 1] - 2 * x[i + 2])
                    + 10 * fourth(x[i] - x[i + 3]);
        }
        return sum;
    }

    /** As squares around the optimum: the usual sums cancel, and would round to values below it. */
    private static double trid(double[] x) {
        int n = x.length;
        double sum = 0;
        double previous = 0;
        for (int i = 0; i < n; i++) {
            double offset = x[i] - tridCoordinate(n, i);
            sum += square(offset - previous);
            previous = offset;
        }
        return leastTrid(n) + (sum + square(previous)) / 2;
    }

    private static Optimum tridOptimum(int n) {
        return new Optimum(leastTrid(n), Vectors.of(n, i -> tridCoordinate(n, i)));
    }

    private static double tridCoordinate(int n, int i) {
        return (i + 1.0) * (n - i);
    }

    private static double leastTrid(int n) {
        return -n * (n + 4.0) * (n - 1) / 6;
    }
}
