package org.superpose.problems.functions;

import static org.superpose.api.Trigonometry.cos;
import static org.superpose.api.Trigonometry.sin;
import static org.superpose.problems.functions.Arithmetic.cosinesTwoPi;
import static org.superpose.problems.functions.Arithmetic.square;

/** The functions of any dimension that the suites are built from. Their least value is 0, and none rounds below it. */
public enum BasicFunction {
    SPHERE,
    ELLIPTIC,
    CIGAR,
    DISCUS,
    /** Schwefel's problem 1.2. */
    DOUBLE_SUM,
    /** Schwefel's problem 2.21. */
    LARGEST_MAGNITUDE,
    ROSENBROCK,
    RASTRIGIN,
    /** Rastrigin's function with every coordinate from one half outwards rounded to a multiple of one half. */
    STEPPED_RASTRIGIN,
    GRIEWANK,
    ACKLEY,
    WEIERSTRASS,
    /** Schaffer's F6, summed over the cyclic pairs of neighbours. */
    EXPANDED_SCHAFFER,
    /** Griewank's function of Rosenbrock's, summed over the cyclic pairs of neighbours. */
    GRIEWANK_ROSENBROCK,
    /** Schwefel's sine function as CEC modifies it: least at the origin, and folded back outside its box. */
    MODIFIED_SCHWEFEL;

    /** Where Schwefel's wave u sin(&radic;|u|) is greatest in [-500, 500]. */
    private static final double SCHWEFEL_PEAK = 420.9687462275036;

    /** Its value there. */
    static final double SCHWEFEL_HEIGHT = 418.9828872724338;

    /** Differs from {@link Math#E} in the last bit, with which Ackley's function would be negative at its optimum. */
    private static final double EXP_OF_ONE = StrictMath.exp(1);

    /** Returns a new formula for vectors of this length. */
    public Formula formula(int n) {
        return switch (this) {
            case SPHERE -> BasicFunction::sphere;
            case ELLIPTIC -> elliptic(n);
            case CIGAR -> z -> square(z[0]) + 1e6 * squaresFrom(1, z);
            case DISCUS -> z -> 1e6 * square(z[0]) + squaresFrom(1, z);
            case DOUBLE_SUM -> BasicFunction::doubleSum;
            case LARGEST_MAGNITUDE -> BasicFunction::largestMagnitude;
            case ROSENBROCK -> BasicFunction::rosenbrock;
            case RASTRIGIN -> rastrigin(n);
            case STEPPED_RASTRIGIN -> Transform.toHalves(new double[n]).into(rastrigin(n));
            case GRIEWANK -> griewank(n);
            case ACKLEY -> ackley(n);
            case WEIERSTRASS -> new Weierstrass(n);
            case EXPANDED_SCHAFFER -> BasicFunction::expandedSchaffer;
            case GRIEWANK_ROSENBROCK -> BasicFunction::griewankRosenbrock;
            case MODIFIED_SCHWEFEL -> BasicFunction::modifiedSchwefel;
        };
    }

    public static double sphere(double[] z) {
        return squaresFrom(0, z);
    }

    /** Returns the squared distance from a centre, of which only the first {@code x.length} coordinates count. */
    public static double squaredDistance(double[] x, double[] centre) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += square(x[i] - centre[i]);
        }
        return sum;
    }

    /** Returns one term of Rosenbrock's sum. */
    public static double rosenbrockPair(double a, double b) {
        return 100 * square(a * a - b) + square(a - 1);
    }

    static double schafferPair(double a, double b) {
        double q = a * a + b * b;
        return 0.5 + (square(sin(Math.sqrt(q))) - 0.5) / square(1 + 0.001 * q);
    }

    /** Returns how far Schwefel's wave lies below its highest peak in [-500, 500]. */
    static double belowSchwefelPeak(double u) {
        double depth = SCHWEFEL_HEIGHT - u * sin(Math.sqrt(Math.abs(u)));
        // Within those bounds only rounding can lift the wave higher.
        return depth < 0 && Math.abs(u) <= 500 ? 0 : depth;
    }

    private static double squaresFrom(int first, double[] z) {
        double sum = 0;
        for (int i = first; i < z.length; i++) {
            sum += z[i] * z[i];
        }
        return sum;
    }

    private static Formula elliptic(int n) {
        double[] weights = Vectors.of(n, i -> StrictMath.pow(10, 6.0 * i / (n - 1)));
        return z -> {
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += weights[i] * z[i] * z[i];
            }
            return sum;
        };
    }

    private static double doubleSum(double[] z) {
        double sum = 0;
        double partial = 0;
        for (double value : z) {
            partial += value;
            sum += partial * partial;
        }
        return sum;
    }

    private static double largestMagnitude(double[] z) {
        double largest = 0;
        for (double value : z) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    private static double rosenbrock(double[] z) {
        double sum = 0;
        for (int i = 1; i < z.length; i++) {
            sum += rosenbrockPair(z[i - 1], z[i]);
        }
        return sum;
    }

    private static Formula rastrigin(int n) {
        Transform ripples = cosinesTwoPi(n);
        return z -> {
            double[] cosines = ripples.apply(z);
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += z[i] * z[i] - 10 * cosines[i] + 10;
            }
            return sum;
        };
    }

    private static Formula griewank(int n) {
        Transform toTurns = Transform.stretch(Vectors.of(n, i -> 1 / (2 * Math.PI * Math.sqrt(i + 1.0))));
        Transform ripples = cosinesTwoPi(n);
        return z -> {
            double product = 1;
            for (double cosine : ripples.apply(toTurns.apply(z))) {
                product *= cosine;
            }
            return 1 + sphere(z) / 4000 - product;
        };
    }

    private static Formula ackley(int n) {
        Transform ripples = cosinesTwoPi(n);
        return z -> {
            double funnel = 20 - 20 * StrictMath.exp(-0.2 * Math.sqrt(sphere(z) / n));
            return funnel + (EXP_OF_ONE - StrictMath.exp(Vectors.sum(ripples.apply(z)) / n));
        };
    }

    private static double expandedSchaffer(double[] z) {
        double sum = 0;
        double previous = z[z.length - 1];
        for (double value : z) {
            sum += schafferPair(previous, value);
            previous = value;
        }
        return sum;
    }

    private static double griewankRosenbrock(double[] z) {
        double sum = 0;
        double previous = z[z.length - 1];
        for (double value : z) {
            double t = rosenbrockPair(previous, value);
            sum += t * t / 4000 - cos(t) + 1;
            previous = value;
        }
        return sum;
    }

    private static double modifiedSchwefel(double[] z) {
        double sum = 0;
        for (double value : z) {
            double u = value + SCHWEFEL_PEAK;
            double size = Math.abs(u);
            if (size > 500) {
                // Java's remainder of doubles is many times slower.
                double remainder = size - 500 * Math.floor(size / 500);
                u = Math.copySign(500 - remainder, u);
                sum += square(size - 500) / (10000.0 * z.length);
            }
            sum += belowSchwefelPeak(u);
        }
        return sum;
    }
}
