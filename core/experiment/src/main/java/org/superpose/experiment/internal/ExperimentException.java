package org.superpose.experiment.internal;

import org.jspecify.annotations.Nullable;

/** An experiment ended before its plan was done. What it has stored is intact, and the same plan resumes it. */
public final class ExperimentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ExperimentException(String cause, @Nullable Throwable thrown) {
        super(cause + " The stored runs are kept, and the same command goes on from them.", thrown);
    }
}
