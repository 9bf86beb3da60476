package org.superpose.problems.rcpsp;

import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.ImprovingEvaluator;
import org.superpose.api.problem.RepairingEvaluator;
import org.superpose.api.space.Point;

/** Decodes a list of tasks into a schedule, and improves it by a backward and a forward pass (Valls et al., 2005). */
final class Scheduler implements RepairingEvaluator, ImprovingEvaluator {
    private final Project project;
    private final SerialGenerator generator;
    private boolean holdsSchedule;

    Scheduler(Project project) {
        this.project = project;
        this.generator = new SerialGenerator(project);
    }

    @Override
    public double evaluate(Point point, Evaluation evaluation) {
        holdsSchedule = true;
        return project.clock.amount(generator.generate(point.order(), project.forward));
    }

    @Override
    public double repairAndEvaluate(Point point, Evaluation evaluation) {
        double makespan = evaluate(point, evaluation);
        generator.copySequence(point.order());
        return makespan;
    }

    @Override
    public int passes() {
        return 2;
    }

    @Override
    public double improve(Point point, Evaluation evaluation) {
        int[] list = point.order();
        // The point's own schedule was counted when it was evaluated. As a rule it is still at hand.
        if (!holdsSchedule || !generator.hasSequence(list)) {
            evaluate(point, evaluation);
        }
        generator.listByFallingEnd(list);
        generator.generate(list, project.backward);
        generator.listByFallingEnd(list);
        double makespan = evaluate(point, evaluation);
        generator.listByStart(list);
        return makespan;
    }
}
