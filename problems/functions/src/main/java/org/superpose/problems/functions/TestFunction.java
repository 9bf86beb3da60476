package org.superpose.problems.functions;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.problem.Trait;
import org.superpose.api.space.RealSpace;

/** A classic function apart from its box, which differs between families: formula, dimensions and optimum. Immutable. */
public final class TestFunction {
    /** How a function differs from the usual: minimised, exact, and nowhere better than its optimum. */
    public enum Quirk {
        MAXIMIZED,
        /** Uniform noise from [0, 1) is added to each value. */
        NOISY,
        /** Outside its box it is undefined or better than its optimum, so a shift must not uncover that region. */
        CONFINED
    }

    private final IntFunction<Formula> formulas;
    private final Dimensions dimensions;
    private final IntFunction<Optimum> optima;
    private final Set<Quirk> quirks;

    private TestFunction(
            IntFunction<Formula> formulas, Dimensions dimensions, IntFunction<Optimum> optima, Set<Quirk> quirks) {
        this.formulas = formulas;
        this.dimensions = dimensions;
        this.optima = optima;
        this.quirks = quirks;
    }

    /** Returns a function of one dimension, that of the optimum's location. The formula must keep no state. */
    public static TestFunction fixed(Formula formula, double optimum, double... location) {
        return tabulated(n -> formula, new Optimum(optimum, location));
    }

    /** Returns a function of just those dimensions whose optima are given. */
    public static TestFunction tabulated(IntFunction<Formula> formulas, Optimum... optima) {
        List<Integer> sizes = Arrays.stream(optima).map(Optimum::dimension).toList();
        return new TestFunction(formulas, Dimensions.of(sizes), n -> optima[sizes.indexOf(n)], Set.of());
    }

    /** Returns a function of any dimension that is 0, its least value, where every variable has this coordinate. */
    public static TestFunction zeroAt(double coordinate, IntFunction<Formula> formulas) {
        return scalable(formulas, n -> new Optimum(0, Vectors.filled(n, coordinate)));
    }

    /** Returns a function of any dimension. */
    public static TestFunction scalable(IntFunction<Formula> formulas, IntFunction<Optimum> optima) {
        return new TestFunction(formulas, Dimensions.any(), optima, Set.of());
    }

    /** Returns a copy that has only these dimensions. */
    public TestFunction only(Dimensions fewer) {
        return new TestFunction(formulas, fewer, optima, quirks);
    }

    /** Returns a copy with these quirks. */
    public TestFunction with(Quirk... all) {
        return new TestFunction(formulas, dimensions, optima, Set.of(all));
    }

    Dimensions dimensions() {
        return dimensions;
    }

    Optimum optimum(int dimension) {
        return optima.apply(dimension);
    }

    /** Returns the problem on a box, with the function moved by a share of each variable's range. */
    Problem on(RealSpace box, double shift) {
        Sense sense = quirks.contains(Quirk.MAXIMIZED) ? Sense.MAXIMIZE : Sense.MINIMIZE;
        boolean noisy = quirks.contains(Quirk.NOISY);
        return new Benchmark(box, sense, optimum(box.size()).value(), noisy ? Set.of(Trait.NOISY) : Set.of(), () -> {
            Formula formula = shift == 0 ? formulas.apply(box.size()) : shifted(box, shift);
            if (noisy) {
                return (point, evaluation) -> formula.at(point.reals()) + evaluation.uniformNoise();
            }
            return (point, evaluation) -> formula.at(point.reals());
        });
    }

    private Formula shifted(RealSpace box, double shift) {
        Transform back = Transform.shift(Vectors.of(box.size(), i -> shift * (box.upper(i) - box.lower(i))));
        return (quirks.contains(Quirk.CONFINED) ? back.then(clamp(box)) : back).into(formulas.apply(box.size()));
    }

    private static Transform clamp(RealSpace box) {
        double[] result = new double[box.size()];
        return v -> {
            for (int i = 0; i < result.length; i++) {
                result[i] = box.clamp(i, v[i]);
            }
            return result;
        };
    }
}
