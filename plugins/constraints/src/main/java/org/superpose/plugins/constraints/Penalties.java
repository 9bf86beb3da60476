package org.superpose.plugins.constraints;

import org.superpose.api.search.Solution;

/** The arithmetic that the penalty handlers share. */
final class Penalties {
    private Penalties() {}

    /** Returns the objective plus the weighted sum of the violations, each raised to the exponent. */
    static double penalised(Solution solution, double weight, double exponent) {
        if (solution.isFeasible()) {
            return solution.objective();
        }
        double sum = 0;
        for (int i = 0; i < solution.constraintCount(); i++) {
            sum += power(solution.violation(i), exponent);
        }
        return solution.objective() + weight * sum;
    }

    /** Takes a base that is not negative. {@link StrictMath#pow} is slow, and allocates on Java 17. */
    static double power(double base, double exponent) {
        if (exponent == 1) {
            return base;
        }
        return exponent == 2 ? base * base : StrictMath.exp(exponent * StrictMath.log(base));
    }
}
