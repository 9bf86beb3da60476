package org.superpose.problems.exec;

/** A failed evaluation. The message is written for the user. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Kind {
        /** The program said that it has no value for the point, and can go on. */
        DECLINED,
        /** It crashed, or gave a malformed answer. */
        BROKEN,
        TIMED_OUT
    }

    private final Kind kind;

    Fault(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    Kind kind() {
        return kind;
    }
}
