package org.superpose.experiment.internal.store;

import java.util.OptionalDouble;
import org.superpose.api.problem.Sense;

/**
 * What a report needs to know of a problem, so that it can be written without the problem's plugin or files.
 *
 * @param settings its id and options, in words
 * @param limits those of a run, in words
 * @param goal the objective that a successful run reaches
 */
public record ProblemFacts(
        String label,
        String settings,
        String limits,
        int dimension,
        Sense sense,
        String objectiveName,
        OptionalDouble bestKnown,
        OptionalDouble goal) {
    /** Returns how far an objective falls short of the best known value, which must exist. */
    public double error(double objective) {
        return sense.signed(objective) - sense.signed(bestKnown.orElseThrow());
    }
}
