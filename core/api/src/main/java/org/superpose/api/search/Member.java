package org.superpose.api.search;

import org.jspecify.annotations.Nullable;

/**
 * A seat of a coalition: an algorithm with its own random stream, handler state and {@linkplain Run#state state}. Its
 * round ends when it returns, reaches the target, or runs out of its share or patience. Do not implement this interface.
 */
public interface Member {
    /** Returns the algorithm's id. */
    String id();

    /**
     * Sets its work for the next {@link Run#runRound}.
     *
     * @param start an evaluated solution, which is copied, or null to let it start as it likes
     * @param share the most evaluations that it may spend, or {@link Run#UNLIMITED}
     * @param patience the evaluations without improvement that end its round, or {@link Run#UNLIMITED}
     */
    void assign(@Nullable Solution start, long share, long patience);

    /**
     * Returns the best solution of its last round, the start included, by the handler's order. Of equal ones it is the
     * latest, so that plateaus are crossed. It is a failed one if the member had nothing. Do not change it.
     */
    Solution best();

    /** Returns the evaluations of its last round. */
    long evaluations();

    /** Lets the run go on, with a warning, if this member throws. Otherwise that fails the run. */
    void dropOnFailure();

    /** Tells whether it threw and was dropped, so that it takes no more work. */
    boolean isDropped();
}
