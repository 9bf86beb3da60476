package org.superpose.problems.cec2013;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.problems.functions.Benchmark;
import org.superpose.problems.functions.CecData;
import org.superpose.problems.functions.CecFamily;
import org.superpose.problems.functions.Composition;
import org.superpose.problems.functions.Formula;
import org.superpose.problems.functions.Matrix;

/** The 28 functions of the CEC2013 special session, as its C program computes them. */
@Extension
public final class Cec2013 extends CecFamily {
    private static final Description DESCRIPTION = Description.of(
                    "cec2013", "The CEC2013 suite: f1 to f28 in 2, 5, 10, 30 or 50 dimensions.")
            .withNotes("""
                    Liang et al., Technical Report 201212, as the organisers' C program computes it, which departs from
                    the report in several places. Name a function with its dimension, as in cec2013:f21@30. The box is
                    [-100, 100], and every value includes the bias, which is the optimum.""");

    private static final DataSet DATA = organisersData(
            "cec2013",
            "Shifts and matrices of the CEC2013 suite (Liang, Qu, Suganthan and Hernández-Díaz)",
            "CEC2013/d087389fded052af4f127b23efaeb13120b7ea15/cec13-c-code.zip",
            "b69e44417fb4107223cf62fe51e2aa3394925a2a7c5ed263b83928679a73c409",
            "cec13ccode/input_data/");

    /** f1 to f20. */
    private static final List<Function<Forms, Formula>> SINGLES = List.of(
            Forms::sphere,
            Forms::elliptic,
            Forms::bentCigar,
            Forms::discus,
            forms -> forms.unrotated().differentPowers(),
            Forms::rosenbrock,
            Forms::schafferF7,
            Forms::ackley,
            Forms::weierstrass,
            Forms::griewank,
            forms -> forms.unrotated().rastrigin(),
            Forms::rastrigin,
            Forms::steppedRastrigin,
            Forms::unrotatedSchwefel,
            Forms::schwefel,
            Forms::katsuura,
            forms -> forms.unrotated().lunacek(),
            Forms::lunacek,
            Forms::griewankRosenbrock,
            Forms::expandedSchaffer);

    private record Layer(Function<Forms, Formula> form, double width, double height) {}

    /** f21 to f28. */
    private static final List<List<Layer>> COMPOSITIONS = List.of(
            List.of(
                    new Layer(Forms::rosenbrock, 10, 1),
                    new Layer(Forms::differentPowers, 20, 1e-6),
                    new Layer(Forms::bentCigar, 30, 1e-26),
                    new Layer(Forms::discus, 40, 1e-6),
                    new Layer(Forms::sphere, 50, 0.1)),
            Collections.nCopies(3, new Layer(Forms::unrotatedSchwefel, 20, 1)),
            Collections.nCopies(3, new Layer(Forms::schwefel, 20, 1)),
            List.of(
                    new Layer(Forms::schwefel, 20, 0.25),
                    new Layer(Forms::rastrigin, 20, 1),
                    new Layer(Forms::weierstrass, 20, 2.5)),
            List.of(
                    new Layer(Forms::schwefel, 10, 0.25),
                    new Layer(Forms::rastrigin, 30, 1),
                    new Layer(Forms::weierstrass, 50, 2.5)),
            List.of(
                    new Layer(Forms::schwefel, 10, 0.25),
                    new Layer(Forms::rastrigin, 10, 1),
                    new Layer(Forms::elliptic, 10, 1e-7),
                    new Layer(Forms::weierstrass, 10, 2.5),
                    new Layer(Forms::griewank, 10, 10)),
            List.of(
                    new Layer(Forms::griewank, 10, 100),
                    new Layer(Forms::rastrigin, 10, 10),
                    new Layer(Forms::schwefel, 10, 2.5),
                    new Layer(Forms::weierstrass, 20, 25),
                    new Layer(Forms::sphere, 20, 0.1)),
            List.of(
                    new Layer(Forms::griewankRosenbrock, 10, 2.5),
                    new Layer(Forms::schafferF7, 20, 2.5e-3),
                    new Layer(Forms::schwefel, 30, 2.5),
                    new Layer(Forms::expandedSchaffer, 40, 5e-4),
                    new Layer(Forms::sphere, 50, 0.1)));

    public Cec2013() {
        super(SINGLES.size() + COMPOSITIONS.size(), DATA);
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    protected List<Integer> dimensions(int function) {
        return List.of(2, 5, 10, 30, 50);
    }

    @Override
    protected Problem build(int function, CecData data) {
        Supplier<Formula> formulas = function <= SINGLES.size()
                ? single(SINGLES.get(function - 1), data)
                : composition(COMPOSITIONS.get(function - 1 - SINGLES.size()), data);
        // The biases rise from -1400 to 1400 and leave out 0.
        double bias = 100 * (function <= 14 ? function - 15 : function - 14);
        return Benchmark.biased(RealSpace.box(data.dimension(), -100, 100), bias, formulas);
    }

    private static Supplier<Formula> single(Function<Forms, Formula> form, CecData data) {
        Forms forms = read(data, 1).get(0);
        return () -> form.apply(forms);
    }

    private static Supplier<Formula> composition(List<Layer> layers, CecData data) {
        List<Forms> forms = read(data, layers.size());
        return () -> new Composition(IntStream.range(0, layers.size())
                .mapToObj(k -> part(layers.get(k), forms.get(k)))
                .toList());
    }

    private static Composition.Part part(Layer layer, Forms forms) {
        return new Composition.Part(layer.form().apply(forms), forms.centre(), layer.width(), layer.height());
    }

    /** As in the program, the centres follow each other across line ends, and neighbours share a matrix. */
    private static List<Forms> read(CecData data, int count) {
        List<double[]> centres = data.file("shift_data").vectorsAcrossLines(count);
        List<Matrix> matrices = data.fileOfDimension("M").matrices(count + 1);
        return IntStream.range(0, count)
                .mapToObj(k -> Forms.around(centres.get(k), matrices.get(k), matrices.get(k + 1)))
                .toList();
    }
}
