package org.superpose.problems.exec;

import java.util.List;
import java.util.Set;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.problem.Trait;
import org.superpose.api.space.RealSpace;

/** A problem whose values come from a program. */
record ExecProblem(RealSpace space, Sense sense, List<Constraint> constraints, Program program) implements Problem {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SINGLE_THREADED, Trait.EXPENSIVE);
    }

    @Override
    public Evaluator newEvaluator() {
        return new ProgramEvaluator(program, space, constraints.size());
    }
}
