package org.superpose.problems.engineering;

import java.util.List;
import java.util.OptionalDouble;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;

/**
 * A design to minimise under inequalities.
 *
 * @param limits the names of the constraints, in the order of their indices
 * @param optimum the best feasible value: that of the point where the active constraints meet, rounded down to 14 digits
 * @param evaluator keeps no state, so all threads share it
 */
record Design(
        String name, String objectiveName, RealSpace space, List<String> limits, double optimum, Evaluator evaluator)
        implements Problem {

    @Override
    public Evaluator newEvaluator() {
        return evaluator;
    }

    @Override
    public List<Constraint> constraints() {
        return limits.stream().map(Constraint::inequality).toList();
    }

    @Override
    public OptionalDouble bestKnown() {
        return OptionalDouble.of(optimum);
    }
}
