package org.superpose.experiment.internal.study;

import org.jspecify.annotations.Nullable;

/** A study's runs allow no finding. The message is for users. */
public final class StudyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StudyException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
