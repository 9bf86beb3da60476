package org.superpose.problems.cec2013;

import static org.superpose.api.Trigonometry.sin;
import static org.superpose.problems.functions.Arithmetic.power;
import static org.superpose.problems.functions.Arithmetic.realPower;
import static org.superpose.problems.functions.Arithmetic.square;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.superpose.problems.functions.BasicFunction;
import org.superpose.problems.functions.Formula;
import org.superpose.problems.functions.Lunacek;
import org.superpose.problems.functions.Matrix;
import org.superpose.problems.functions.Transform;

/** The suite's functions around one centre and with one pair of matrices, without a bias. Each call makes a new one. */
final class Forms {
    private static final int KATSUURA_BITS = 32;

    private final double[] centre;
    private final int n;
    private final Supplier<Transform> first;
    private final Supplier<Transform> second;

    private Forms(double[] centre, Supplier<Transform> first, Supplier<Transform> second) {
        this.centre = centre;
        this.n = centre.length;
        this.first = first;
        this.second = second;
    }

    static Forms around(double[] centre, Matrix first, Matrix second) {
        return new Forms(centre, () -> Transform.rotate(first), () -> Transform.rotate(second));
    }

    double[] centre() {
        return centre;
    }

    Forms unrotated() {
        return new Forms(centre, Transform::identity, Transform::identity);
    }

    Formula sphere() {
        return shifted(1).into(BasicFunction.SPHERE.formula(n));
    }

    Formula elliptic() {
        return rotated(1).then(Distortions.oscillation(n)).into(BasicFunction.ELLIPTIC.formula(n));
    }

    Formula bentCigar() {
        return skewed(1).then(second.get()).into(BasicFunction.CIGAR.formula(n));
    }

    Formula discus() {
        return rotated(1).then(Distortions.oscillation(n)).into(BasicFunction.DISCUS.formula(n));
    }

    /** The program rounds the report's exponents down. */
    Formula differentPowers() {
        int[] exponents = IntStream.range(0, n).map(i -> 2 + 4 * i / (n - 1)).toArray();
        return rotated(1).into(z -> {
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += power(Math.abs(z[i]), exponents[i]);
            }
            return Math.sqrt(sum);
        });
    }

    Formula rosenbrock() {
        return rotated(0.02048).then(Transform.affine(n, 1, 1)).into(BasicFunction.ROSENBROCK.formula(n));
    }

    Formula schafferF7() {
        return skewedAndConditioned(1).into(z -> {
            double sum = 0;
            for (int i = 1; i < z.length; i++) {
                double radius = Math.sqrt(square(z[i - 1]) + square(z[i]));
                sum += Math.sqrt(radius) * (1 + square(sin(50 * realPower(radius, 0.2))));
            }
            return square(sum / (z.length - 1));
        });
    }

    Formula ackley() {
        return skewedAndConditioned(1).into(BasicFunction.ACKLEY.formula(n));
    }

    Formula weierstrass() {
        return skewedAndConditioned(0.005).into(BasicFunction.WEIERSTRASS.formula(n));
    }

    Formula griewank() {
        return rotated(6).then(Distortions.conditioning(n, 100)).into(BasicFunction.GRIEWANK.formula(n));
    }

    Formula rastrigin() {
        return rastriginAfter(rotated(0.0512));
    }

    Formula steppedRastrigin() {
        return rastriginAfter(rotated(0.0512).then(Distortions.steps(n)));
    }

    private Formula rastriginAfter(Transform start) {
        return start.then(Distortions.asymmetry(n, 0.2, Distortions.oscillation(n)))
                .then(second.get())
                .then(Distortions.conditioning(n, 10))
                .then(first.get())
                .into(BasicFunction.RASTRIGIN.formula(n));
    }

    Formula schwefel() {
        return rotated(10).then(Distortions.conditioning(n, 10)).into(BasicFunction.MODIFIED_SCHWEFEL.formula(n));
    }

    Formula unrotatedSchwefel() {
        return unrotated().schwefel();
    }

    Formula katsuura() {
        double exponent = 10 / StrictMath.pow(n, 1.2);
        double scale = 10.0 / (n * n);
        return shifted(0.05).then(illConditioned()).into(z -> {
            double product = 1;
            for (int i = 0; i < z.length; i++) {
                product *= 1 + (i + 1) * roughness(z[i]);
            }
            return scale * (realPower(product, exponent) - 1);
        });
    }

    /** Adds up the distances to the nearest multiples of 1/2, 1/4, 1/8 and so on. */
    private static double roughness(double z) {
        double sum = 0;
        double scaled = z;
        double unit = 1;
        for (int bit = 0; bit < KATSUURA_BITS; bit++) {
            scaled *= 2;
            unit /= 2;
            sum += Math.abs(scaled - Math.rint(scaled)) * unit;
        }
        return sum;
    }

    Formula lunacek() {
        return Lunacek.around(centre, illConditioned());
    }

    /** The report rotates this one; the program does not. */
    Formula griewankRosenbrock() {
        return shifted(1).then(Transform.affine(n, 0.05, 1)).into(BasicFunction.GRIEWANK_ROSENBROCK.formula(n));
    }

    Formula expandedSchaffer() {
        return skewed(1).then(second.get()).into(BasicFunction.EXPANDED_SCHAFFER.formula(n));
    }

    private Transform shifted(double scale) {
        Transform shift = Transform.shift(centre);
        return scale == 1 ? shift : shift.then(Transform.affine(n, scale, 0));
    }

    private Transform rotated(double scale) {
        return shifted(scale).then(first.get());
    }

    private Transform skewed(double scale) {
        return shifted(scale).then(Distortions.asymmetry(n, 0.5, first.get()));
    }

    /** The report conditions after the second rotation; the program before it. */
    private Transform skewedAndConditioned(double scale) {
        return skewed(scale).then(Distortions.conditioning(n, 10)).then(second.get());
    }

    private Transform illConditioned() {
        return first.get().then(Distortions.conditioning(n, 100)).then(second.get());
    }
}
