package org.superpose.api.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.superpose.api.Constraint;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;

/**
 * A problem made of plain functions. They are called from one thread, unless it is marked {@link #threadSafe()} or the
 * user asks for more threads. Immutable.
 *
 * @param <X> the array that the functions take
 */
public final class FunctionProblem<X> implements Problem {
    private record Objective<X>(Space space, Function<Point, X> array, Sense sense, ToDoubleFunction<X> function) {}

    private record Limit<X>(Constraint constraint, ToDoubleFunction<X> function) {}

    private final Objective<X> objective;
    private final List<Limit<X>> limits;
    private final OptionalDouble bestKnown;
    private final Set<Trait> traits;

    FunctionProblem(Space space, Function<Point, X> array, Sense sense, ToDoubleFunction<X> function) {
        this(
                new Objective<>(space, array, sense, function),
                List.of(),
                OptionalDouble.empty(),
                Set.of(Trait.SINGLE_THREADED));
    }

    private FunctionProblem(
            Objective<X> objective, List<Limit<X>> limits, OptionalDouble bestKnown, Set<Trait> traits) {
        this.objective = objective;
        this.limits = limits;
        this.bestKnown = bestKnown;
        this.traits = traits;
    }

    /** Returns a copy with the further constraint g(x) &le; 0. */
    public FunctionProblem<X> subjectTo(ToDoubleFunction<X> g) {
        return subjectTo(Constraint.inequality("g" + (limits.size() + 1)), g);
    }

    /** Returns a copy with a further named inequality or equality. */
    public FunctionProblem<X> subjectTo(Constraint constraint, ToDoubleFunction<X> function) {
        List<Limit<X>> more = new ArrayList<>(limits);
        more.add(new Limit<>(constraint, function));
        return new FunctionProblem<>(objective, List.copyOf(more), bestKnown, traits);
    }

    /** Returns a copy whose results are compared with this value. */
    public FunctionProblem<X> withBestKnown(double value) {
        return new FunctionProblem<>(objective, limits, OptionalDouble.of(value), traits);
    }

    /** Returns a copy whose functions may be called from all cores at once. */
    public FunctionProblem<X> threadSafe() {
        return new FunctionProblem<>(objective, limits, bestKnown, Set.of());
    }

    @Override
    public Space space() {
        return objective.space();
    }

    @Override
    public Sense sense() {
        return objective.sense();
    }

    @Override
    public List<Constraint> constraints() {
        return limits.stream().map(Limit::constraint).toList();
    }

    @Override
    public Set<Trait> traits() {
        return traits;
    }

    @Override
    public OptionalDouble bestKnown() {
        return bestKnown;
    }

    @Override
    public Evaluator newEvaluator() {
        Function<Point, X> array = objective.array();
        ToDoubleFunction<X> function = objective.function();
        if (limits.isEmpty()) {
            return (point, evaluation) -> function.applyAsDouble(array.apply(point));
        }
        // Each function gets a fresh copy, so one that writes to its argument cannot mislead the next.
        Point copy = space().newPoint();
        return (point, evaluation) -> {
            for (int i = 0; i < limits.size(); i++) {
                copy.copyFrom(point);
                evaluation.setConstraint(i, limits.get(i).function().applyAsDouble(array.apply(copy)));
            }
            return function.applyAsDouble(array.apply(point));
        };
    }
}
