package org.superpose.problems.rcpsp;

import java.util.Optional;
import java.util.OptionalDouble;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Indices;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Construction;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;

/** The makespan of the schedule that a priority list of the tasks gives. */
record ProjectProblem(Project project, OptionalDouble bestKnown) implements Problem {
    @Override
    public Space space() {
        return new PermutationSpace(project.tasks.size());
    }

    @Override
    public Evaluator newEvaluator() {
        return new Scheduler(project);
    }

    @Override
    public String objectiveName() {
        return "makespan";
    }

    /** The rule of the latest finish time: the task with the longest chain behind it goes first. */
    @Override
    public Optional<Construction> construction() {
        return Optional.of((into, run) -> {
            long[] tails = project.forward.tails(project.durations);
            into.point().copyFrom(Point.ofOrder(Indices.byFalling(tails.length, task -> (double) tails[task])));
            run.evaluate(into);
        });
    }

    @Override
    public Answer explain(Point point) {
        return new Schedule(project, point.order()).answer();
    }
}
