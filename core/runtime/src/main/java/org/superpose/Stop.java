package org.superpose;

import java.util.Locale;

/** Why a run ended. Later versions may add more. */
public enum Stop {
    EVALUATIONS,
    TIME,
    TARGET,
    INTERRUPT,
    /** The algorithm had nothing left to try. */
    FINISHED,
    ERROR;

    /** Returns the word that users see, such as {@code evaluations}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
