package org.superpose.internal.run;

import org.superpose.api.InputException;
import org.superpose.api.problem.ObjectiveUnavailableException;

/** Says in a line what went wrong in code that is not ours. */
public final class Failures {
    private Failures() {}

    /** Returns the message of an exception that was written for users, and else its type and message. */
    public static String describe(Throwable thrown) {
        boolean forUsers = thrown instanceof BrokenContract
                || thrown instanceof RunFailure
                || thrown instanceof InputException
                || thrown instanceof ObjectiveUnavailableException;
        String message = thrown.getMessage();
        if (message == null) {
            return thrown.getClass().getSimpleName();
        }
        return forUsers ? message : thrown.getClass().getSimpleName() + ": " + message;
    }
}
