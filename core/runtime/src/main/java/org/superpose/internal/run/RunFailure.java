package org.superpose.internal.run;

/** What ended a run, or a member's part in it, with the culprit named in the message. */
final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunFailure(String culprit, Throwable cause) {
        super(culprit + " failed: " + Failures.describe(cause), cause);
    }
}
