package org.superpose.api.problem;

import org.superpose.api.space.Point;

/** Computes a problem's objective. Used by one thread at a time, so it may keep scratch arrays or a process. */
@FunctionalInterface
public interface Evaluator extends AutoCloseable {
    /**
     * Judges a point as it is, and reports each constraint's value to the evaluation. The result may depend on nothing
     * but the point and the evaluation's noise. The point is valid during this call only.
     *
     * <p>A value that is not finite, or an exception, is a failed evaluation: it is counted and ranks last, and the first
     * one is shown to the user. Throw an {@link ObjectiveUnavailableException} to end the run instead.
     */
    double evaluate(Point point, Evaluation evaluation);

    /** Releases what it holds, when the runs have ended. */
    @Override
    default void close() {}
}
