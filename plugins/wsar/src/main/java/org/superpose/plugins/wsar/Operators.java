package org.superpose.plugins.wsar;

import org.superpose.api.Parameters;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;

/** What the controller does differently in each kind of space. It belongs to one run. */
interface Operators {
    static Operators of(Run run) {
        Parameters parameters = run.parameters();
        RankWeights weights =
                new RankWeights(parameters.get(Settings.SOLUTIONS), parameters.get(Settings.TAU), run.random());
        return switch (run.space().kind()) {
            case REAL -> new RealOperators(run, weights);
            case BINARY -> new BinaryOperators(run, weights);
            case PERMUTATION -> new PermutationOperators(run, weights);
        };
    }

    /** Tells whether moves need the repulsive superposition. */
    default boolean repels() {
        return true;
    }

    /** Fills each position from one of the solutions, the first being the most likely. */
    void superpose(Solution[] ranked, Point into);

    /**
     * Moves a solution's point in place.
     *
     * @param index which of the population it is a copy of
     */
    void move(int index, Solution solution, Solution attractor, Solution repeller);

    /** Adapts the step after an iteration t, given the damping e^(-t / (t + 1)). */
    default void updateStep(double damping) {}
}
