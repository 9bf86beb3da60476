package org.superpose.testkit.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;

/** A thread-safe problem that keeps every point it is asked about. */
final class Watched implements Problem {
    private final Space space;
    private final Sense sense;
    private final ToDoubleFunction<Point> objective;
    private final @Nullable ToDoubleFunction<Point> constraint;
    private final Queue<Point> seen = new ConcurrentLinkedQueue<>();

    Watched(Space space, Sense sense, ToDoubleFunction<Point> objective, @Nullable ToDoubleFunction<Point> constraint) {
        this.space = space;
        this.sense = sense;
        this.objective = objective;
        this.constraint = constraint;
    }

    Watched(Space space, ToDoubleFunction<Point> objective) {
        this(space, Sense.MINIMIZE, objective, null);
    }

    List<Point> seen() {
        return List.copyOf(seen);
    }

    double least(ToDoubleFunction<Point> function) {
        return seen.stream().mapToDouble(function).min().orElseThrow();
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Sense sense() {
        return sense;
    }

    @Override
    public List<Constraint> constraints() {
        return constraint == null ? List.of() : List.of(Constraint.inequality("g"));
    }

    @Override
    public Evaluator newEvaluator() {
        return (point, evaluation) -> {
            seen.add(point.copy());
            if (constraint != null) {
                evaluation.setConstraint(0, constraint.applyAsDouble(point));
            }
            return objective.applyAsDouble(point);
        };
    }
}
