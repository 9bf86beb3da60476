package org.superpose.problems.formula;

import java.util.List;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.RealSpace;

/**
 * A problem whose values come from compiled formulas.
 *
 * @param routine gives the objective, then each constraint's value
 */
record FormulaProblem(RealSpace space, Sense sense, String objectiveName, List<Constraint> constraints, Routine routine)
        implements Problem {
    @Override
    public Evaluator newEvaluator() {
        double[] registers = routine.newRegisters();
        int count = constraints.size();
        return (point, evaluation) -> {
            routine.run(point.reals(), registers);
            for (int i = 0; i < count; i++) {
                evaluation.setConstraint(i, registers[i + 1]);
            }
            return registers[0];
        };
    }
}
