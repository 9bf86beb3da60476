package org.superpose.problems.cec2020;

import static org.superpose.problems.functions.Arithmetic.square;

import org.superpose.problems.functions.BasicFunction;
import org.superpose.problems.functions.Formula;
import org.superpose.problems.functions.Transform;
import org.superpose.problems.functions.Vectors;

/** The suite's basic functions. Each keeps its scale and offset wherever it is used. */
enum Ingredient {
    CIGAR,
    ELLIPTIC,
    DISCUS,
    ACKLEY,
    SCHAFFER,
    SCHWEFEL,
    RASTRIGIN,
    GRIEWANK,
    ROSENBROCK,
    GRIEWANK_ROSENBROCK,
    HAPPY_CAT,
    HGBAT;

    Formula formula(int n) {
        return switch (this) {
            case CIGAR -> BasicFunction.CIGAR.formula(n);
            case ELLIPTIC -> BasicFunction.ELLIPTIC.formula(n);
            case DISCUS -> BasicFunction.DISCUS.formula(n);
            case ACKLEY -> BasicFunction.ACKLEY.formula(n);
            case SCHAFFER -> BasicFunction.EXPANDED_SCHAFFER.formula(n);
            case SCHWEFEL -> Transform.affine(n, 10, 0).into(BasicFunction.MODIFIED_SCHWEFEL.formula(n));
            case RASTRIGIN -> Transform.affine(n, 0.0512, 0).into(BasicFunction.RASTRIGIN.formula(n));
            case GRIEWANK -> Transform.affine(n, 6, 0).into(BasicFunction.GRIEWANK.formula(n));
            case ROSENBROCK -> Transform.affine(n, 0.02048, 1).into(BasicFunction.ROSENBROCK.formula(n));
            case GRIEWANK_ROSENBROCK -> Transform.affine(n, 0.05, 1).into(BasicFunction.GRIEWANK_ROSENBROCK.formula(n));
            case HAPPY_CAT -> Transform.affine(n, 0.05, -1).into(Ingredient::happyCat);
            case HGBAT -> Transform.affine(n, 0.05, -1).into(Ingredient::hgbat);
        };
    }

    private static double happyCat(double[] z) {
        return Math.sqrt(Math.sqrt(Math.abs(BasicFunction.sphere(z) - z.length))) + bowl(z);
    }

    private static double hgbat(double[] z) {
        return Math.sqrt(Math.abs(square(BasicFunction.sphere(z)) - square(Vectors.sum(z)))) + bowl(z);
    }

    /** The report's (Q/2 + S)/n + 1/2, as a sum of squares that cannot round below 0. */
    private static double bowl(double[] z) {
        double sum = 0;
        for (double value : z) {
            sum += square(value + 1);
        }
        return sum / (2 * z.length);
    }
}
