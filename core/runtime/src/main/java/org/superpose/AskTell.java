package org.superpose;

import java.util.List;
import org.superpose.api.space.Point;

/**
 * A run whose points the caller evaluates. Thread-safe. Do not implement this interface.
 *
 * <pre>{@code
 * try (AskTell search = superpose.solve(space, Sense.MINIMIZE).evaluations(200).askTell()) {
 *     for (var trials = search.ask(); !trials.isEmpty(); trials = search.ask()) {
 *         trials.forEach(trial -> trial.tell(measure(trial.point().reals())));
 *     }
 *     Result result = search.result();
 * }
 * }</pre>
 */
public interface AskTell extends AutoCloseable {
    /** A point that waits for its values. */
    interface Trial {
        Point point();

        /**
         * Gives the point's values, once. An objective that is not finite is a failed evaluation.
         *
         * @param constraints g for each inequality and h for each equality, in declared order
         */
        void tell(double objective, double... constraints);
    }

    /**
     * Returns the points that have not been told yet: a whole generation, or one point of a sequential search. They may
     * be told in any order. The list is empty once the run has ended.
     */
    List<Trial> ask();

    /** Ends the run if it is still going on, and returns its result. All that was told counts. */
    Result result();

    /** Ends the run if it is still going on. */
    @Override
    void close();
}
