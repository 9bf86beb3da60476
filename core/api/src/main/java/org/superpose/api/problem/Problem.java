package org.superpose.api.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.superpose.api.Constraint;
import org.superpose.api.search.Construction;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;

/**
 * Something to optimise. It is shared by runs and threads, so keep it immutable, and keep scratch arrays in what its
 * {@code new...} methods return.
 *
 * <p>For a plain function, use {@link #minimize(RealSpace, ToDoubleFunction)} and its relatives. Otherwise only {@link
 * #space()} and {@link #newEvaluator()} are needed; the rest is offered to algorithms that can use it. Every objective
 * and price is in the problem's own sense: a profit is positive.
 */
public interface Problem {
    Space space();

    /** Returns an evaluator for one thread. One that is thread-safe may be returned each time. */
    Evaluator newEvaluator();

    default Sense sense() {
        return Sense.MINIMIZE;
    }

    default List<Constraint> constraints() {
        return List.of();
    }

    default Set<Trait> traits() {
        return Set.of();
    }

    /** Returns the best objective known, for reports. No algorithm can see it. */
    default OptionalDouble bestKnown() {
        return OptionalDouble.empty();
    }

    /** Returns what users call the objective, such as "makespan". */
    default String objectiveName() {
        return "objective";
    }

    /** Says what a point means to the user. The point is judged as it is, and may be infeasible. */
    default Answer explain(Point point) {
        return Answer.empty();
    }

    /** Returns a new pricer of flipped bits, for a binary space. */
    default Optional<FlipPricer> newFlipPricer() {
        return Optional.empty();
    }

    /** Returns a new pricer of changed orders, for a permutation space. */
    default Optional<ReorderPricer> newReorderPricer() {
        return Optional.empty();
    }

    /** Returns a new pricer of insertions, for a permutation space without constraints. */
    default Optional<InsertionPricer> newInsertionPricer() {
        return Optional.empty();
    }

    /** Returns a way to build a good start. It may be used by several threads at once. */
    default Optional<Construction> construction() {
        return Optional.empty();
    }

    /** Minimises a function of real variables. */
    static FunctionProblem<double[]> minimize(RealSpace space, ToDoubleFunction<double[]> objective) {
        return new FunctionProblem<>(space, Point::reals, Sense.MINIMIZE, objective);
    }

    /** Minimises a function of bits. */
    static FunctionProblem<boolean[]> minimize(BinarySpace space, ToDoubleFunction<boolean[]> objective) {
        return new FunctionProblem<>(space, Point::bits, Sense.MINIMIZE, objective);
    }

    /** Minimises a function of an order of the elements 0 to n - 1. */
    static FunctionProblem<int[]> minimize(PermutationSpace space, ToDoubleFunction<int[]> objective) {
        return new FunctionProblem<>(space, Point::order, Sense.MINIMIZE, objective);
    }

    /** Maximises a function of real variables. */
    static FunctionProblem<double[]> maximize(RealSpace space, ToDoubleFunction<double[]> objective) {
        return new FunctionProblem<>(space, Point::reals, Sense.MAXIMIZE, objective);
    }

    /** Maximises a function of bits. */
    static FunctionProblem<boolean[]> maximize(BinarySpace space, ToDoubleFunction<boolean[]> objective) {
        return new FunctionProblem<>(space, Point::bits, Sense.MAXIMIZE, objective);
    }

    /** Maximises a function of an order of the elements 0 to n - 1. */
    static FunctionProblem<int[]> maximize(PermutationSpace space, ToDoubleFunction<int[]> objective) {
        return new FunctionProblem<>(space, Point::order, Sense.MAXIMIZE, objective);
    }
}
