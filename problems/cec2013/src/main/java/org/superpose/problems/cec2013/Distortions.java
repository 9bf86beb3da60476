package org.superpose.problems.cec2013;

import static org.superpose.api.Trigonometry.sin;

import org.superpose.problems.functions.Arithmetic;
import org.superpose.problems.functions.Transform;
import org.superpose.problems.functions.Vectors;

/** The steps with which the suite breaks the symmetry and smoothness of its functions of n variables. */
final class Distortions {
    private Distortions() {}

    /** The report's Lambda: stretches the coordinates by factors from 1 to the root of alpha. */
    static Transform conditioning(int n, double alpha) {
        return Transform.stretch(Vectors.of(n, i -> StrictMath.pow(alpha, 0.5 * i / (n - 1))));
    }

    /** The report's T_osz: ripples the first and the last coordinate. */
    static Transform oscillation(int n) {
        double[] result = new double[n];
        return v -> {
            System.arraycopy(v, 0, result, 0, n);
            result[0] = oscillate(v[0]);
            result[n - 1] = oscillate(v[n - 1]);
            return result;
        };
    }

    private static double oscillate(double t) {
        if (t == 0) {
            return 0;
        }
        double log = StrictMath.log(Math.abs(t));
        double ripple = t > 0 ? sin(10 * log) + sin(7.9 * log) : sin(5.5 * log) + sin(3.1 * log);
        return Math.copySign(StrictMath.exp(log + 0.049 * ripple), t);
    }

    /**
     * A step followed by the report's T_asy, which raises positive coordinates to growing powers. In the program any
     * other coordinate falls back to the value that it had before the step.
     */
    static Transform asymmetry(int n, double beta, Transform step) {
        double[] growth = Vectors.of(n, i -> beta * i / (n - 1));
        double[] result = new double[n];
        return before -> {
            double[] v = step.apply(before);
            for (int i = 0; i < n; i++) {
                result[i] = v[i] > 0 ? Arithmetic.realPower(v[i], 1 + growth[i] * Math.sqrt(v[i])) : before[i];
            }
            return result;
        };
    }

    /** Rounds coordinates beyond one half to multiples of one half. Unlike in the other suites, a tie goes upwards. */
    static Transform steps(int n) {
        double[] result = new double[n];
        return v -> {
            for (int i = 0; i < n; i++) {
                result[i] = Math.abs(v[i]) > 0.5 ? Math.floor(2 * v[i] + 0.5) / 2 : v[i];
            }
            return result;
        };
    }
}
