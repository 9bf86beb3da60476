package org.superpose.internal.run;

import java.time.Duration;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Trait;
import org.superpose.api.search.Run;

/**
 * When a run ends.
 *
 * @param evaluations the budget, or {@link Run#UNLIMITED}
 * @param nanos the time, or {@link Run#UNLIMITED}
 * @param target the value to minimise that is good enough, or negative infinity
 */
public record Limits(long evaluations, long nanos, double target) {
    private static final long EVALUATIONS_PER_VARIABLE = 20_000;
    private static final long MOST_EVALUATIONS = 2_000_000;
    private static final long PLACES_PER_FULL_EVALUATION = 50;
    private static final Duration PATIENCE_OF_A_USER = Duration.ofSeconds(20);

    /** Returns the limits for a user who states none: a budget, so that the seed repeats the run, and a time cap. */
    public static Limits byDefault(Problem problem, double target) {
        if (problem.traits().contains(Trait.EXPENSIVE)) {
            throw new InputException("an evaluation of this problem may be costly, so state a limit:"
                    + " --evaluations N or --time 10m.");
        }
        long budget = Math.min(
                MOST_EVALUATIONS, EVALUATIONS_PER_VARIABLE * problem.space().size());
        boolean cheapPlaces = problem.newInsertionPricer().isPresent();
        return new Limits(
                cheapPlaces ? budget * PLACES_PER_FULL_EVALUATION : budget, PATIENCE_OF_A_USER.toNanos(), target);
    }
}
