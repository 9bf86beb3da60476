package org.superpose.problems.cec2005;

import static org.superpose.problems.functions.BasicFunction.DOUBLE_SUM;
import static org.superpose.problems.functions.BasicFunction.ELLIPTIC;
import static org.superpose.problems.functions.BasicFunction.EXPANDED_SCHAFFER;
import static org.superpose.problems.functions.BasicFunction.GRIEWANK;
import static org.superpose.problems.functions.BasicFunction.GRIEWANK_ROSENBROCK;
import static org.superpose.problems.functions.BasicFunction.RASTRIGIN;
import static org.superpose.problems.functions.BasicFunction.ROSENBROCK;
import static org.superpose.problems.functions.BasicFunction.SPHERE;
import static org.superpose.problems.functions.BasicFunction.WEIERSTRASS;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.problem.Trait;
import org.superpose.api.space.RealSpace;
import org.superpose.problems.functions.Benchmark;
import org.superpose.problems.functions.CecData;
import org.superpose.problems.functions.CecFamily;

/** The 25 functions of the CEC2005 special session, as its C program computes them. */
@Extension
public final class Cec2005 extends CecFamily {
    private static final Description DESCRIPTION = Description.of(
                    "cec2005", "The CEC2005 suite: f1 to f25 in 2, 10, 30 or 50 dimensions.")
            .withNotes("""
                    Suganthan et al., May 2005, as the organisers' C program computes it. Name a function with its
                    dimension, as in cec2005:f9@10. Every value includes the bias, which is the optimum. f4, f17, f24
                    and f25 are noisy. f7 and f25 have no bounds in the report: here a search starts in [0, 600] and
                    [2, 5], which do not hold the optimum, and may go as far as [-600, 600] and [-5, 5].""");

    private static final DataSet DATA = organisersData(
            "cec2005",
            "Shifts and matrices of the CEC2005 suite (Suganthan, Hansen, Liang et al.)",
            "CEC2005/39f68099a10a9324e596ceb943deb1da26515d08/ASCII-files.zip",
            "ff263b9fbd12e654c91595b75721762ed7a328fe018da1ab314b1b026e800784",
            "ASCII files/");

    private static final double[] BIASES = {
        -450, -450, -450, -450, -310, 390, -180, -140, -330, -330, 90, -460, -130, -300, 120, 120, 120, 10, 10, 10, 360,
        360, 360, 260, 260
    };

    public Cec2005() {
        super(BIASES.length, DATA);
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    protected List<Integer> dimensions(int function) {
        return List.of(2, 10, 30, 50);
    }

    @Override
    protected Problem build(int function, CecData data) {
        Supplier<NoisyFormula> formulas = formulas(function, data);
        double bias = BIASES[function - 1];
        Set<Trait> traits = Set.of(4, 17, 24, 25).contains(function) ? Set.of(Trait.NOISY) : Set.of();
        return new Benchmark(space(function, data.dimension()), Sense.MINIMIZE, bias, traits, () -> {
            NoisyFormula formula = formulas.get();
            return (point, evaluation) -> formula.at(point.reals(), evaluation) + bias;
        });
    }

    private static RealSpace space(int function, int n) {
        return switch (function) {
            case 1, 2, 3, 4, 5, 6, 14 -> RealSpace.box(n, -100, 100);
            case 7 -> startingIn(RealSpace.box(n, -600, 600), 0, 600);
            case 8 -> RealSpace.box(n, -32, 32);
            case 11 -> RealSpace.box(n, -0.5, 0.5);
            case 12 -> RealSpace.box(n, -Math.PI, Math.PI);
            case 13 -> RealSpace.box(n, -3, 1);
            case 25 -> startingIn(RealSpace.box(n, -5, 5), 2, 5);
            default -> RealSpace.box(n, -5, 5);
        };
    }

    private static RealSpace startingIn(RealSpace box, double min, double max) {
        return RealSpace.of(box.variables().stream()
                .map(variable -> variable.withStartRange(min, max))
                .toList());
    }

    private static Supplier<NoisyFormula> formulas(int function, CecData data) {
        SingleFunctions single = new SingleFunctions(data);
        CompositionFunctions composed = new CompositionFunctions(data);
        return switch (function) {
            case 1 -> single.shifted(SPHERE, "sphere_func_data", 0);
            case 2 -> single.shifted(DOUBLE_SUM, "schwefel_102_data", 0);
            case 3 -> single.rotated(ELLIPTIC, "high_cond_elliptic_rot_data", "elliptic_M");
            case 4 -> withNoise(formulas(2, data), 0.4);
            case 5 -> single.largestResidual();
            case 6 -> single.shifted(ROSENBROCK, "rosenbrock_func_data", 1);
            case 7 -> single.rotated(GRIEWANK, "griewank_func_data", "griewank_M");
            case 8 -> single.ackleyOnBounds();
            case 9 -> single.shifted(RASTRIGIN, "rastrigin_func_data", 0);
            case 10 -> single.rotated(RASTRIGIN, "rastrigin_func_data", "rastrigin_M");
            case 11 -> single.rotated(WEIERSTRASS, "weierstrass_data", "weierstrass_M");
            case 12 -> single.fletcherPowell();
            case 13 -> single.shifted(GRIEWANK_ROSENBROCK, "EF8F2_func_data", 1);
            case 14 -> single.rotated(EXPANDED_SCHAFFER, "E_ScafferF6_func_data", "E_ScafferF6_M");
            case 15 -> composed.firstUnrotated();
            case 16 -> composed.first();
            case 17 -> withNoise(composed.first(), 0.2);
            case 18 -> composed.second();
            case 19 -> composed.secondWithNarrowBasin();
            case 20 -> composed.secondOnBounds();
            case 21 -> composed.third();
            case 22 -> composed.thirdIllConditioned();
            case 23 -> composed.thirdStepped();
            case 24, 25 -> composed.fourth();
            default -> throw new IllegalArgumentException("no function " + function);
        };
    }

    private static Supplier<NoisyFormula> withNoise(Supplier<NoisyFormula> formulas, double strength) {
        return () -> formulas.get().withNoise(strength);
    }
}
