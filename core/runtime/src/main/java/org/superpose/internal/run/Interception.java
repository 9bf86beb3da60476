package org.superpose.internal.run;

import java.util.List;
import java.util.function.Supplier;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.space.Point;

/** Stands between a run and its objective, as a journal does, or a user who evaluates the points. */
public interface Interception {
    Interception NONE = evaluator -> evaluator;

    /** Returns what to call in place of an evaluator. Its evaluation is always a {@link Readings}. */
    Evaluator around(Evaluator evaluator);

    /** Returns what the user should know before the run. */
    default List<String> warnings() {
        return List.of();
    }

    /** Sees a batch before it is evaluated. The values are made only if they are asked for. */
    default void beforeBatch(Supplier<List<Point>> values) {}
}
