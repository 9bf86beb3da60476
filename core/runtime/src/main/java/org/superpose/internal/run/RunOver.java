package org.superpose.internal.run;

/** Unwinds an algorithm whose run is over. It is an error so that no {@code catch (Exception e)} holds it up. */
final class RunOver extends Error {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and a round must end without allocating.
    static final RunOver SIGNAL = new RunOver();

    private RunOver() {
        super("the run is over", null, false, false);
    }
}
