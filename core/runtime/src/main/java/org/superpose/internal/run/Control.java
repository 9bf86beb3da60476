package org.superpose.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.superpose.Stop;

/** What all parts of one run share across threads: the clock, the reason to halt, and warnings. */
final class Control {
    private final long startNanos = System.nanoTime();
    private final long allowedNanos;
    private final Thread caller;
    private final AtomicBoolean failureShown = new AtomicBoolean();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private volatile @Nullable Stop reason;
    private volatile @Nullable Throwable error;
    private volatile boolean timeIsUp;
    private volatile boolean answered;

    Control(Limits limits, Thread caller) {
        allowedNanos = limits.nanos();
        this.caller = caller;
    }

    boolean isHalted() {
        return reason != null || caller.isInterrupted();
    }

    /** Unlike {@link #isHalted}, this also lets a hanging first evaluation give up when the time is over. */
    boolean isCancelled() {
        return timeIsUp || isHalted();
    }

    synchronized void halt(Stop why) {
        if (reason == null) {
            reason = why;
        }
    }

    synchronized void fail(Throwable cause) {
        if (error == null) {
            error = cause;
            reason = Stop.ERROR;
        }
    }

    /** Halts the run, but not before its first evaluation: the shortest time limit still gives an answer. */
    void endTime() {
        timeIsUp = true;
        if (answered) {
            halt(Stop.TIME);
        }
    }

    void noteAnswer() {
        if (!answered) {
            answered = true;
            if (timeIsUp) {
                halt(Stop.TIME);
            }
        }
    }

    Optional<Stop> reason() {
        return Optional.ofNullable(reason == null && caller.isInterrupted() ? Stop.INTERRUPT : reason);
    }

    Optional<Throwable> error() {
        return Optional.ofNullable(error);
    }

    long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    long nanosLeft() {
        return allowedNanos - elapsedNanos();
    }

    double shareOfTime() {
        return Math.min(1, (double) elapsedNanos() / (double) allowedNanos);
    }

    boolean claimFirstFailure() {
        return !failureShown.get() && failureShown.compareAndSet(false, true);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
