package org.superpose.experiment.internal.plan;

import java.util.function.Supplier;
import org.superpose.api.InputException;

/** Where an entry of a plan was written. */
@FunctionalInterface
public interface Origin {
    /** That of an entry that was made in code. */
    Origin CODE = InputException::new;

    /** Returns an error that names this place. */
    InputException error(String cause);

    /** Returns what a step gives. If it refuses its input, the error names this place. */
    default <T> T check(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException refusal) {
            InputException placed = error(refusal.getMessage());
            placed.initCause(refusal);
            throw placed;
        }
    }
}
