package org.superpose.problems.cec2005;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.superpose.api.problem.Evaluation;
import org.superpose.problems.functions.Arithmetic;
import org.superpose.problems.functions.BasicFunction;
import org.superpose.problems.functions.Formula;
import org.superpose.problems.functions.Transform;
import org.superpose.problems.functions.Vectors;

/** The composition rule of CEC2005: a weighted mean of functions scaled to one height, in which the nearest one rules. */
final class Blend implements NoisyFormula {
    private static final double HEIGHT = 2000;
    private static final double BIAS_STEP = 100;
    private static final double REFERENCE_COORDINATE = 5;

    /** One function, with the width (sigma) of its region, the stretch (lambda) of its argument, and its noise. */
    record Layer(IntFunction<Formula> formulas, double width, double stretch, double noise) {
        Layer(BasicFunction function, double width, double stretch) {
            this(function::formula, width, stretch, 0);
        }
    }

    private final double[][] centres;
    private final NoisyFormula[] formulas;
    private final double[] scales;
    private final double[] spreads;
    private final double[] weights;

    /** The first layer holds the optimum, and each further one lies 100 higher. */
    Blend(List<Layer> layers, List<double[]> centres, IntFunction<Transform> rotations) {
        int n = centres.get(0).length;
        this.centres = centres.toArray(double[][]::new);
        formulas = new NoisyFormula[layers.size()];
        scales = new double[layers.size()];
        spreads = new double[layers.size()];
        weights = new double[layers.size()];
        for (int k = 0; k < layers.size(); k++) {
            Layer layer = layers.get(k);
            Formula unshifted = Transform.affine(n, 1 / layer.stretch(), 0)
                    .then(rotations.apply(k))
                    .into(layer.formulas().apply(n));
            formulas[k] = NoisyFormula.of(Transform.shift(centres.get(k)).into(unshifted))
                    .withNoise(layer.noise());
            scales[k] = HEIGHT / unshifted.at(Vectors.filled(n, REFERENCE_COORDINATE));
            spreads[k] = 2 * n * layer.width() * layer.width();
        }
    }

    @Override
    public double at(double[] x, Evaluation evaluation) {
        weigh(x);
        double weightSum = 0;
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            weightSum += weights[k];
            sum += weights[k] * (scales[k] * formulas[k].at(x, evaluation) + BIAS_STEP * k);
        }
        return sum / weightSum;
    }

    private void weigh(double[] x) {
        double largest = 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = StrictMath.exp(-BasicFunction.squaredDistance(x, centres[k]) / spreads[k]);
            largest = Math.max(largest, weights[k]);
        }
        if (largest == 0) {
            // Far outside the box every weight underflows.
            Arrays.fill(weights, 1);
            return;
        }
        double damping = 1 - Arithmetic.power(largest, 10);
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != largest) {
                weights[k] *= damping;
            }
        }
    }
}
