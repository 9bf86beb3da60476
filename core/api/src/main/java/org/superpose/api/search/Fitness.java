package org.superpose.api.search;

import java.util.List;

/**
 * A constraint handler at work in one run. It may keep state, and is used by one thread at a time. It never sees a
 * failed evaluation, nor a problem without constraints.
 */
@FunctionalInterface
public interface Fitness {
    /** Returns one number to minimise, never NaN, from a solution's objective and constraint values. */
    double of(Solution solution);

    /** Sees the solutions that are about to be set against each other. The list is valid during this call only. */
    default void observe(List<Solution> population) {}

    /** Orders two solutions: negative if the first is better. */
    default int compare(Solution a, Solution b) {
        return Double.compare(of(a) + 0.0, of(b) + 0.0); // Adding zero makes -0 and 0 equal.
    }

    /** Moves the state on after an iteration, whose population has just been {@linkplain #observe observed}. */
    default void endIteration(List<Solution> population) {}
}
