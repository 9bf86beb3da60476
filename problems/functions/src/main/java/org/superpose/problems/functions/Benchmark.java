package org.superpose.problems.functions;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.problem.Trait;
import org.superpose.api.space.RealSpace;

/**
 * A test function as a problem.
 *
 * @param optimum its best value, without noise
 * @param evaluators makes an evaluator for one thread
 */
public record Benchmark(RealSpace space, Sense sense, double optimum, Set<Trait> traits, Supplier<Evaluator> evaluators)
        implements Problem {

    /** Minimises a formula whose least value is 0, raised by a bias. */
    public static Benchmark biased(RealSpace space, double bias, Supplier<Formula> formulas) {
        return new Benchmark(space, Sense.MINIMIZE, bias, Set.of(), () -> {
            Formula formula = formulas.get();
            return (point, evaluation) -> formula.at(point.reals()) + bias;
        });
    }

    @Override
    public Evaluator newEvaluator() {
        return evaluators.get();
    }

    @Override
    public OptionalDouble bestKnown() {
        return OptionalDouble.of(optimum);
    }
}
