package org.superpose;

import java.util.List;
import java.util.Optional;
import org.superpose.api.problem.Answer;

/**
 * What a run found: the best feasible point by the raw objective, or else the least violating one. Do not implement this
 * interface.
 */
public interface Result extends Judgement {
    /**
     * A new best feasible value.
     *
     * @param evaluations how many had been spent when it was found
     * @param objective the value
     */
    record Improvement(long evaluations, double objective) {}

    /** What the members of a coalition that share an id have spent and found. */
    interface Contribution {
        String id();

        long evaluations();

        /** Returns the best objective that they found themselves, or NaN. */
        double objective();

        boolean feasible();

        /** Tells whether one of them threw and was dropped. */
        boolean dropped();
    }

    NamedProblem problem();

    Setup setup();

    long seed();

    /** Tells whether any evaluation succeeded. If none did, {@link #point} throws. */
    boolean hasPoint();

    /** Returns what the point means in the user's terms, such as a schedule. */
    default Answer answer() {
        return hasPoint() ? problem().problem().explain(point()) : Answer.empty();
    }

    long evaluations();

    /** Returns how many of the evaluations gave no finite objective. */
    long failedEvaluations();

    /** Returns the wall time of the search, without loading. */
    double seconds();

    Stop stop();

    /** Returns the exception behind {@link #error}. */
    Optional<Throwable> failure();

    /** Returns the improvements, thinned to at most sixteen for each doubling of the evaluations. */
    List<Improvement> trace();

    /** Returns what a coalition's members did; nothing for another algorithm. */
    List<Contribution> members();
}
