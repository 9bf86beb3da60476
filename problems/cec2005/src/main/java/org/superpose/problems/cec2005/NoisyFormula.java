package org.superpose.problems.cec2005;

import org.superpose.api.problem.Evaluation;
import org.superpose.problems.functions.Formula;

/** A {@link Formula} that may draw noise from the evaluation. */
@FunctionalInterface
interface NoisyFormula {
    double at(double[] x, Evaluation evaluation);

    static NoisyFormula of(Formula formula) {
        return (x, evaluation) -> formula.at(x);
    }

    /** Multiplies by 1 + strength |N|, which never lowers a value. No strength draws no noise. */
    default NoisyFormula withNoise(double strength) {
        if (strength == 0) {
            return this;
        }
        return (x, evaluation) -> at(x, evaluation) * (1 + strength * Math.abs(evaluation.gaussianNoise()));
    }
}
