package org.superpose.problems.cec2005;

import static org.superpose.problems.functions.BasicFunction.ACKLEY;
import static org.superpose.problems.functions.BasicFunction.ELLIPTIC;
import static org.superpose.problems.functions.BasicFunction.EXPANDED_SCHAFFER;
import static org.superpose.problems.functions.BasicFunction.GRIEWANK;
import static org.superpose.problems.functions.BasicFunction.GRIEWANK_ROSENBROCK;
import static org.superpose.problems.functions.BasicFunction.RASTRIGIN;
import static org.superpose.problems.functions.BasicFunction.SPHERE;
import static org.superpose.problems.functions.BasicFunction.STEPPED_RASTRIGIN;
import static org.superpose.problems.functions.BasicFunction.WEIERSTRASS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.superpose.problems.cec2005.Blend.Layer;
import org.superpose.problems.functions.CecData;
import org.superpose.problems.functions.Formula;
import org.superpose.problems.functions.Matrix;
import org.superpose.problems.functions.Transform;

/** Builds f15 to f25, without their bias: four blends of ten functions each, and their variants. */
final class CompositionFunctions {
    private static final int LAYERS = 10;

    private static final List<Layer> FIRST = List.of(
            new Layer(RASTRIGIN, 1, 1),
            new Layer(RASTRIGIN, 1, 1),
            new Layer(WEIERSTRASS, 1, 10),
            new Layer(WEIERSTRASS, 1, 10),
            new Layer(GRIEWANK, 1, 1 / 12.0),
            new Layer(GRIEWANK, 1, 1 / 12.0),
            new Layer(ACKLEY, 1, 5 / 32.0),
            new Layer(ACKLEY, 1, 5 / 32.0),
            new Layer(SPHERE, 1, 1 / 20.0),
            new Layer(SPHERE, 1, 1 / 20.0));

    private static final List<Layer> SECOND = List.of(
            new Layer(ACKLEY, 1, 5 / 16.0),
            new Layer(ACKLEY, 2, 5 / 32.0),
            new Layer(RASTRIGIN, 1.5, 2),
            new Layer(RASTRIGIN, 1.5, 1),
            new Layer(SPHERE, 1, 1 / 10.0),
            new Layer(SPHERE, 1, 1 / 20.0),
            new Layer(WEIERSTRASS, 1.5, 20),
            new Layer(WEIERSTRASS, 1.5, 10),
            new Layer(GRIEWANK, 2, 1 / 6.0),
            new Layer(GRIEWANK, 2, 1 / 12.0));

    private static final List<Layer> THIRD = List.of(
            new Layer(EXPANDED_SCHAFFER, 1, 1 / 4.0),
            new Layer(EXPANDED_SCHAFFER, 1, 1 / 20.0),
            new Layer(RASTRIGIN, 1, 5),
            new Layer(RASTRIGIN, 1, 1),
            new Layer(GRIEWANK_ROSENBROCK, 1, 5),
            new Layer(GRIEWANK_ROSENBROCK, 2, 1),
            new Layer(WEIERSTRASS, 2, 50),
            new Layer(WEIERSTRASS, 2, 10),
            new Layer(GRIEWANK, 2, 1 / 8.0),
            new Layer(GRIEWANK, 2, 1 / 40.0));

    private static final List<Layer> FOURTH = List.of(
            new Layer(WEIERSTRASS, 2, 10),
            new Layer(EXPANDED_SCHAFFER, 2, 1 / 4.0),
            new Layer(GRIEWANK_ROSENBROCK, 2, 1),
            new Layer(ACKLEY, 2, 5 / 32.0),
            new Layer(RASTRIGIN, 2, 1),
            new Layer(GRIEWANK, 2, 1 / 20.0),
            new Layer(CompositionFunctions::steppedSchaffer, 2, 1 / 10.0, 0),
            new Layer(STEPPED_RASTRIGIN, 2, 1),
            new Layer(ELLIPTIC, 2, 1 / 20.0),
            new Layer(SPHERE::formula, 2, 1 / 20.0, 0.1));

    private final CecData data;

    CompositionFunctions(CecData data) {
        this.data = data;
    }

    Supplier<NoisyFormula> firstUnrotated() {
        List<double[]> centres = centres(1);
        return () -> new Blend(FIRST, centres, k -> Transform.identity());
    }

    Supplier<NoisyFormula> first() {
        return blend(FIRST, centres(1), "hybrid_func1_M");
    }

    Supplier<NoisyFormula> second() {
        return blend(SECOND, secondCentres(), "hybrid_func2_M");
    }

    Supplier<NoisyFormula> secondWithNarrowBasin() {
        List<Layer> layers = new ArrayList<>(SECOND);
        layers.set(0, new Layer(ACKLEY, 0.1, 1 / 64.0));
        return blend(layers, secondCentres(), "hybrid_func2_M");
    }

    Supplier<NoisyFormula> secondOnBounds() {
        List<double[]> centres = secondCentres();
        for (int i = 1; i < data.dimension(); i += 2) {
            centres.get(0)[i] = 5;
        }
        return blend(SECOND, centres, "hybrid_func2_M");
    }

    Supplier<NoisyFormula> third() {
        return blend(THIRD, centres(3), "hybrid_func3_M");
    }

    Supplier<NoisyFormula> thirdIllConditioned() {
        return blend(THIRD, centres(3), "hybrid_func3_HM");
    }

    Supplier<NoisyFormula> thirdStepped() {
        double[] optimum = centres(3).get(0);
        Supplier<NoisyFormula> blends = third();
        return () -> {
            Transform steps = Transform.toHalves(optimum);
            NoisyFormula blend = blends.get();
            return (x, evaluation) -> blend.at(steps.apply(x), evaluation);
        };
    }

    Supplier<NoisyFormula> fourth() {
        return blend(FOURTH, centres(4), "hybrid_func4_M");
    }

    private static Formula steppedSchaffer(int n) {
        return Transform.toHalves(new double[n]).into(EXPANDED_SCHAFFER.formula(n));
    }

    private List<double[]> centres(int blend) {
        return data.file("hybrid_func" + blend + "_data").vectors(LAYERS);
    }

    /** The last centre is the origin, a trap for searches that are drawn there. */
    private List<double[]> secondCentres() {
        List<double[]> centres = centres(2);
        Arrays.fill(centres.get(LAYERS - 1), 0);
        return centres;
    }

    private Supplier<NoisyFormula> blend(List<Layer> layers, List<double[]> centres, String matrixFile) {
        List<Matrix> matrices = data.fileOfDimension(matrixFile).matrices(LAYERS).stream()
                .map(Matrix::transposed)
                .toList();
        return () -> new Blend(layers, centres, k -> Transform.rotate(matrices.get(k)));
    }
}
