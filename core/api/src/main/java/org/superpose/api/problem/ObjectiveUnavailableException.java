package org.superpose.api.problem;

/** Thrown by an evaluator when further evaluations are pointless. The run ends with an error and keeps its best point. */
public final class ObjectiveUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ObjectiveUnavailableException(String message) {
        super(message);
    }

    public ObjectiveUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
