package org.superpose.api.search;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.superpose.api.Constraint;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.space.Space;

/**
 * An algorithm's only way to the objective. The run counts evaluations, keeps the best point and stops the algorithm.
 *
 * <p>Once the run is over, a method that would evaluate throws an {@link Error} that unwinds the algorithm. Let it pass.
 * An algorithm may thus loop for ever, or ask {@link #isActive()}. A point outside the box, or an order that is no
 * permutation, fails the run. A member of a coalition gets a part of the run through this same interface.
 *
 * <p>Methods that return a new object are for setting up; the others allocate nothing. Do not implement this interface.
 */
public interface Run {
    /** The value of {@link #remaining()} and {@link #patience()} where there is no limit. */
    long UNLIMITED = Long.MAX_VALUE;

    Space space();

    List<Constraint> constraints();

    /** Returns the values of the parameters that the algorithm declared. */
    Parameters parameters();

    /** Returns the run's own stream, which gives the same numbers on every JDK. */
    RandomGenerator random();

    /** Tells whether the problem offers this. The methods that use an offer also work without it. */
    boolean offers(Offer offer);

    /** Tells whether another evaluation is allowed. */
    boolean isActive();

    /** Returns the evaluations spent; for a member, those of this round. */
    long evaluations();

    /** Returns the evaluations left, or {@link #UNLIMITED} if only time limits the run. */
    long remaining();

    /**
     * Returns {@link #remaining()} where evaluations are limited. Otherwise it estimates how many the time left allows at
     * the speed so far, which is too few while the JVM warms up.
     */
    long expectedRemaining();

    /**
     * Returns how many members can search at once. Let it shape a search only where {@link #remaining()} is {@link
     * #UNLIMITED}, for under an evaluation budget the threads must not decide the result.
     */
    int threads();

    /** Returns the share spent, from 0 to 1: by evaluations where they are limited, else by time. */
    double progress();

    /**
     * Returns after how many evaluations without improvement the coalition ends this member's round, or {@link
     * #UNLIMITED}. Where it is limited, a search should go on from its start rather than restart.
     */
    long patience();

    /** Returns a new solution that is not evaluated. */
    Solution newSolution();

    /** Returns new solutions that are not evaluated. */
    Solution[] newSolutions(int count);

    /** Overwrites a solution's point with a uniform draw. */
    default void randomize(Solution solution) {
        space().randomize(solution.point(), random());
    }

    /**
     * Copies the evaluated solution that the user or the coalition gave to start from.
     *
     * @return false if there is none
     */
    boolean copyStart(Solution into);

    /** Returns the given start, or else a random solution, evaluated. */
    default Solution firstSolution() {
        return firstPopulation(1)[0];
    }

    /** Returns evaluated random solutions. The last is the given start, if there is one. */
    default Solution[] firstPopulation(int size) {
        Solution[] population = newSolutions(size);
        int drawn = copyStart(population[size - 1]) ? size - 1 : size;
        for (int i = 0; i < drawn; i++) {
            randomize(population[i]);
        }
        evaluate(population, drawn);
        return population;
    }

    /**
     * Copies the best solution of the whole run by the raw objective, feasible ones first. A member sees what the others
     * had found when the round began.
     *
     * @return false if no evaluation has succeeded yet
     */
    boolean copyBest(Solution into);

    /** Evaluates a solution. If the problem repairs or decodes points, the result is written back. */
    void evaluate(Solution solution);

    /** Evaluates distinct solutions as one batch, on several threads where that pays. */
    default void evaluate(Solution[] batch) {
        evaluate(batch, batch.length);
    }

    /** Evaluates the first {@code count} solutions as one batch. A batch that the budget cuts short does not return. */
    void evaluate(Solution[] batch, int count);

    /** Orders two solutions by the constraint handler: negative if the first is better. Failed ones come last. */
    int compare(Solution a, Solution b);

    /** Returns the handler's fitness of {@code a} less that of {@code b}, with the two as the whole population. */
    double difference(Solution a, Solution b);

    /** Writes the handler's fitness of each of a group: less is better, and a failed one has positive infinity. */
    void fitness(Solution[] group, double[] into);

    /** Writes the indices of the first {@code count} solutions, best first by {@link #compare}, ties in index order. */
    void rank(Solution[] group, int count, int[] into);

    /** Moves the constraint handler's state on. A {@link Walk} does so by itself every 100 evaluations. */
    default void endIteration(Solution[] population) {
        endIteration(population, population.length);
    }

    /** As {@link #endIteration(Solution[])}, for a population that fills the first {@code count} places. */
    void endIteration(Solution[] population, int count);

    /** Returns a new move for each id of a {@link Parameter#moves} parameter that fits the space; there may be none. */
    List<Move> moves(Parameter<List<String>> ids);

    /** Returns a new move that applies one of {@link #moves}, chosen uniformly, or nothing if none fits. */
    default Move move(Parameter<List<String>> ids) {
        Move[] moves = moves(ids).toArray(Move[]::new);
        return switch (moves.length) {
            case 0 -> (point, step, random) -> {};
            case 1 -> moves[0];
            default -> (point, step, random) -> moves[random.nextInt(moves.length)].apply(point, step, random);
        };
    }

    /** Puts the run's one walk at a copy of an evaluated solution, and returns it. */
    Walk walkFrom(Solution start);

    /**
     * Moves the element at index {@code length} to its best place among the {@code length} elements before it. Each of
     * the {@code length + 1} places counts as an evaluation, and a tie is broken at random.
     *
     * <p>With {@link Offer#INSERTION_PRICES} the elements after it are left out: the solution then has the objective of
     * a partial order, and cannot become the best. Otherwise each place is evaluated in full, with them at the end.
     */
    void insertBest(Solution solution, int length);

    /**
     * Overwrites a solution with the problem's constructed start, evaluated. This may move the run's walk.
     *
     * @return false, with nothing done, if the problem offers none, or if it prices insertions and the budget has no room
     *     for inserting every element
     */
    boolean construct(Solution into);

    /**
     * Applies the problem's improvement to an evaluated solution, and counts its passes.
     *
     * @return false, with nothing done, if the problem offers none or the budget has no room for it
     */
    boolean improve(Solution solution);

    /** Returns a new member for an id from one of this algorithm's {@link Parameter#algorithms} parameters. */
    default Member member(String id) {
        return member(id, Map.of());
    }

    /** As {@link #member(String)}, with other defaults for those of these parameters that it declares. */
    Member member(String id, Map<String, ?> defaults);

    /**
     * Lets every member that has an assignment search, in parallel, and then merges their parts in list order. Shares
     * are cut, in that order, to the remaining budget.
     */
    void runRound(List<Member> members);

    /**
     * Returns this algorithm's state of the given type, made on first use. A member finds it again in its next round,
     * with the same run, solutions and moves. A round may end at any evaluation, so keep the state usable there.
     */
    <T> T state(Class<T> type, Function<Run, T> create);
}
