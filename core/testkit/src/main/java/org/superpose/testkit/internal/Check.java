package org.superpose.testkit.internal;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.superpose.Result;
import org.superpose.Stop;
import org.superpose.internal.run.Failures;

/**
 * One rule of a contract.
 *
 * @param name the rule, as a clause that is true where it holds
 * @param body throws an {@link AssertionError} that says in plain words what is broken
 */
public record Check(String name, Runnable body) {
    private static final int SECONDS_ALLOWED = 60;

    /** Runs the body on a thread of its own, so that code which never returns is reported too. */
    public void run() throws InterruptedException {
        FutureTask<Boolean> task = new FutureTask<>(body, true);
        Thread thread = new Thread(task, "superpose-check");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(SECONDS_ALLOWED, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            thread.interrupt();
            throw new AssertionError("it did not end within " + SECONDS_ALLOWED + " seconds", e);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw cause instanceof AssertionError broken ? broken : new AssertionError(Failures.describe(cause), cause);
        }
    }

    static void require(boolean holds, Supplier<String> complaint) {
        if (!holds) {
            throw new AssertionError(complaint.get());
        }
    }

    /** Fails with the run's error, if it had one. */
    static Result completed(Result result) {
        if (result.stop() == Stop.ERROR) {
            throw new AssertionError(
                    result.error().orElseThrow(), result.failure().orElseThrow());
        }
        return result;
    }
}
