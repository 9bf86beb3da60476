package org.superpose.benchmarks;

import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;

/** An objective for a peer. It keeps the count and the best value, and ends the peer's run at the limit. */
final class Watched<X> {
    private static final int CALLS_PER_LOOK_AT_THE_CLOCK = 1024;

    private final ToDoubleFunction<X> function;
    private final long budget;
    private final double deadline;
    private long evaluations;
    private double best = Double.POSITIVE_INFINITY;
    private boolean over;

    private Watched(ToDoubleFunction<X> function, long budget, double deadline) {
        this.function = function;
        this.budget = budget;
        this.deadline = deadline;
    }

    static <X> Watched<X> forEvaluations(ToDoubleFunction<X> function, long budget) {
        return new Watched<>(function, budget, Double.POSITIVE_INFINITY);
    }

    /** The seconds are the calling thread's CPU time, from now. */
    static <X> Watched<X> forSeconds(ToDoubleFunction<X> function, double seconds) {
        return new Watched<>(function, Long.MAX_VALUE, Contestant.cpuSeconds() + seconds);
    }

    double evaluate(X point) {
        if (evaluations == budget || isPastDeadline()) {
            over = true;
            throw new CancellationException();
        }
        evaluations++;
        double value = function.applyAsDouble(point);
        best = Math.min(best, value);
        return value;
    }

    private boolean isPastDeadline() {
        return Double.isFinite(deadline)
                && evaluations % CALLS_PER_LOOK_AT_THE_CLOCK == 0
                && Contestant.cpuSeconds() > deadline;
    }

    /** Runs a search that calls this objective, and starts it afresh if it ends before the limit. */
    Outcome spendOn(Runnable search) {
        while (!over) {
            try {
                search.run();
            } catch (RuntimeException thrown) {
                // Some peers wrap what the objective throws.
                if (!over) {
                    throw thrown;
                }
            }
        }
        return new Outcome(evaluations, best);
    }
}
