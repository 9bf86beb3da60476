package org.superpose.problems.cec2020;

import static org.superpose.problems.cec2020.Ingredient.ACKLEY;
import static org.superpose.problems.cec2020.Ingredient.CIGAR;
import static org.superpose.problems.cec2020.Ingredient.DISCUS;
import static org.superpose.problems.cec2020.Ingredient.ELLIPTIC;
import static org.superpose.problems.cec2020.Ingredient.GRIEWANK;
import static org.superpose.problems.cec2020.Ingredient.GRIEWANK_ROSENBROCK;
import static org.superpose.problems.cec2020.Ingredient.HAPPY_CAT;
import static org.superpose.problems.cec2020.Ingredient.HGBAT;
import static org.superpose.problems.cec2020.Ingredient.RASTRIGIN;
import static org.superpose.problems.cec2020.Ingredient.ROSENBROCK;
import static org.superpose.problems.cec2020.Ingredient.SCHAFFER;
import static org.superpose.problems.cec2020.Ingredient.SCHWEFEL;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.problems.cec2020.Hybrid.Share;
import org.superpose.problems.functions.Benchmark;
import org.superpose.problems.functions.CecData;
import org.superpose.problems.functions.CecFamily;
import org.superpose.problems.functions.Composition;
import org.superpose.problems.functions.Formula;
import org.superpose.problems.functions.Lunacek;
import org.superpose.problems.functions.Matrix;
import org.superpose.problems.functions.Transform;

/** The ten functions of the CEC2020 competition, as the January 2020 version of its program computes them. */
@Extension
public final class Cec2020 extends CecFamily {
    private static final Description DESCRIPTION = Description.of(
                    "cec2020", "The CEC2020 bound-constrained suite: f1 to f10 in 5, 10, 15 or 20 dimensions.")
            .withNotes("""
                    Yue et al., Technical Report 201911, as the organisers' program of January 2020 computes it.
                    Name a function with its dimension, as in cec2020:f1@10; f7@5 does not exist. The box is
                    [-100, 100], and every value includes the bias, which is the optimum. Results that were published
                    with the program of November 2019 have another f4, and another f6@15.""");

    private static final DataSet DATA = organisersData(
            "cec2020",
            "Shifts, matrices and shuffles of the CEC2020 suite (Yue, Price, Suganthan et al.)",
            "2020-Bound-Constrained-Opt-Benchmark/d8b4c52f161562cd462e9b3352885e8df6fd2e41/Software.zip",
            "08e4a8eb9dd63efa1d0750397157756240739249203fa4df701c3738ec80b0b2",
            // The archive's C folder has older files for D = 5.
            "Matlab version/input_data/");

    /** One function: the number in the names of its files, its bias, and how it is built from those files. */
    private record Definition(int fileNumber, double bias, Function<Inputs, Supplier<Formula>> builder) {}

    private record Layer(Ingredient ingredient, double width, double height) {}

    /** f1 to f10. The number of a function's files is mostly not its own. */
    private static final List<Definition> FUNCTIONS = List.of(
            new Definition(1, 100, in -> rotated(in, CIGAR::formula)),
            new Definition(2, 1100, in -> rotated(in, SCHWEFEL::formula)),
            new Definition(3, 700, Cec2020::lunacek),
            new Definition(7, 1900, in -> rotated(in, GRIEWANK_ROSENBROCK::formula)),
            // The hybrids f5 to f7
            new Definition(
                    4, 1700, in -> hybrid(in, new Share(SCHWEFEL, 3), new Share(RASTRIGIN, 3), new Share(ELLIPTIC, 4))),
            new Definition(
                    16,
                    1600,
                    in -> hybrid(
                            in,
                            new Share(SCHAFFER, 2),
                            new Share(HGBAT, 2),
                            new Share(ROSENBROCK, 3),
                            new Share(SCHWEFEL, 3))),
            new Definition(
                    6,
                    2100,
                    in -> hybrid(
                            in,
                            new Share(SCHAFFER, 1),
                            new Share(HGBAT, 2),
                            new Share(ROSENBROCK, 2),
                            new Share(SCHWEFEL, 2),
                            new Share(ELLIPTIC, 3))),
            // The compositions f8 to f10
            new Definition(
                    22,
                    2200,
                    in -> composition(
                            in, new Layer(RASTRIGIN, 10, 1), new Layer(GRIEWANK, 20, 10), new Layer(SCHWEFEL, 30, 1))),
            new Definition(
                    24,
                    2400,
                    in -> composition(
                            in,
                            new Layer(ACKLEY, 10, 10),
                            new Layer(ELLIPTIC, 20, 1e-6),
                            new Layer(GRIEWANK, 30, 10),
                            new Layer(RASTRIGIN, 40, 1))),
            new Definition(
                    25,
                    2500,
                    in -> composition(
                            in,
                            new Layer(RASTRIGIN, 10, 10),
                            new Layer(HAPPY_CAT, 20, 1),
                            new Layer(ACKLEY, 30, 10),
                            new Layer(DISCUS, 40, 1e-6),
                            new Layer(ROSENBROCK, 50, 1))));

    /** The files of one function. */
    private record Inputs(CecData data, int fileNumber) {
        List<double[]> centres(int count) {
            return data.file("shift_data_" + fileNumber).vectors(count);
        }

        List<Matrix> matrices(int count) {
            return data.fileOfDimension("M_" + fileNumber).matrices(count);
        }

        int[] shuffle() {
            return data.fileOfDimension("shuffle_data_" + fileNumber).permutation();
        }
    }

    public Cec2020() {
        super(FUNCTIONS.size(), DATA);
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    protected List<Integer> dimensions(int function) {
        // At D = 5, f7 would have an elliptic function of one variable, which is undefined.
        return function == 7 ? List.of(10, 15, 20) : List.of(5, 10, 15, 20);
    }

    @Override
    protected Problem build(int function, CecData data) {
        Definition definition = FUNCTIONS.get(function - 1);
        Supplier<Formula> formulas = definition.builder().apply(new Inputs(data, definition.fileNumber()));
        return Benchmark.biased(RealSpace.box(data.dimension(), -100, 100), definition.bias(), formulas);
    }

    private static Supplier<Formula> rotated(Inputs inputs, IntFunction<Formula> formulas) {
        double[] centre = inputs.centres(1).get(0);
        Matrix matrix = inputs.matrices(1).get(0);
        return () -> placed(formulas, centre, matrix);
    }

    private static Formula placed(IntFunction<Formula> formulas, double[] centre, Matrix matrix) {
        return Transform.shift(centre).then(Transform.rotate(matrix)).into(formulas.apply(centre.length));
    }

    private static Supplier<Formula> lunacek(Inputs inputs) {
        double[] centre = inputs.centres(1).get(0);
        Matrix matrix = inputs.matrices(1).get(0);
        return () -> Lunacek.around(centre, Transform.rotate(matrix));
    }

    private static Supplier<Formula> hybrid(Inputs inputs, Share... shares) {
        int[] shuffle = inputs.shuffle();
        return rotated(inputs, n -> new Hybrid(shuffle, shares));
    }

    private static Supplier<Formula> composition(Inputs inputs, Layer... layers) {
        List<double[]> centres = inputs.centres(layers.length);
        List<Matrix> matrices = inputs.matrices(layers.length);
        return () -> new Composition(IntStream.range(0, layers.length)
                .mapToObj(k -> new Composition.Part(
                        placed(layers[k].ingredient()::formula, centres.get(k), matrices.get(k)),
                        centres.get(k),
                        layers[k].width(),
                        layers[k].height()))
                .toList());
    }
}
