package org.superpose.problems.exec;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.superpose.api.problem.ObjectiveUnavailableException;

/** Whether a program has ever worked, in any of its copies. Thread-safe. */
final class Health {
    /** A program that fails in half of its box is given up by mistake once in a million runs. */
    private static final int MOST_FIRST_FAILURES = 20;

    /** Time-outs are slow, so fewer of them are sat through. */
    private static final int MOST_FIRST_TIME_OUTS = 10;

    private static final Duration ASSUMED_START_UP = Duration.ofSeconds(1);

    private @Nullable Duration firstAnswer;
    private boolean succeeded;
    private boolean hinted;
    private int failures;
    private int timeOuts;
    private String firstFailure = "";

    synchronized void noteAnswer(Duration waited) {
        if (firstAnswer == null) {
            firstAnswer = waited;
        }
    }

    /** Returns how long a new process is taken to need for its start: as long as the very first answer took. */
    synchronized Duration startUp() {
        return firstAnswer == null ? ASSUMED_START_UP : firstAnswer;
    }

    synchronized void noteSuccess() {
        succeeded = true;
    }

    /** Returns what to throw: the fault, or the end of the run if the program has done nothing but fail. */
    synchronized RuntimeException noteFailure(Fault fault, String point) {
        if (firstFailure.isEmpty()) {
            firstFailure = "At the first, " + point + ", " + fault.getMessage();
        }
        if (succeeded) {
            return fault;
        }
        failures++;
        timeOuts += fault.kind() == Fault.Kind.TIMED_OUT ? 1 : 0;
        if (failures < MOST_FIRST_FAILURES && timeOuts < MOST_FIRST_TIME_OUTS) {
            return fault;
        }
        return new ObjectiveUnavailableException(
                "the program failed on all of its first " + failures + " points. " + firstFailure);
    }

    synchronized boolean hasAnswered() {
        return firstAnswer != null;
    }

    synchronized boolean hasFailed() {
        return !firstFailure.isEmpty();
    }

    /** Returns true once, so that the copies do not all give the same hint. */
    synchronized boolean claimHint() {
        boolean first = !hinted;
        hinted = true;
        return first;
    }
}
