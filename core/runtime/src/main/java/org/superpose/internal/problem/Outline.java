package org.superpose.internal.problem;

import java.util.List;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.ObjectiveUnavailableException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.Space;

/** A problem whose objective is the caller's, through ask and tell. */
public record Outline(Space space, Sense sense, List<Constraint> constraints) implements Problem {
    @Override
    public Evaluator newEvaluator() {
        return (point, evaluation) -> {
            throw new ObjectiveUnavailableException("this problem's points are evaluated through ask and tell.");
        };
    }
}
