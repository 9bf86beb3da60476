package org.superpose.testkit.internal;

import java.util.Objects;
import java.util.function.Consumer;
import org.superpose.Result;
import org.superpose.Solve;
import org.superpose.api.Description;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.internal.run.Failures;

/** An algorithm that hands its run to a check, since only a run can make solutions. */
final class Probe implements Algorithm {
    private static final String ID = "testkit-probe";
    /** A run on one thread searches on the thread that started it. */
    private static final ThreadLocal<Consumer<Run>> SEARCH = new ThreadLocal<>();

    static Result run(Solve solve, Consumer<Run> search) {
        SEARCH.set(search);
        try {
            Result result = solve.algorithm(ID).threads(1).seed(1).run();
            if (result.failure().map(Throwable::getCause).orElse(null) instanceof AssertionError broken) {
                throw broken;
            }
            result.failure().ifPresent(failure -> {
                throw new AssertionError(
                        Failures.describe(Objects.requireNonNullElse(failure.getCause(), failure)), failure);
            });
            return result;
        } finally {
            SEARCH.remove();
        }
    }

    @Override
    public Description description() {
        return Description.of(ID, "Runs a check");
    }

    @Override
    public void search(Run run) {
        SEARCH.get().accept(run);
    }
}
