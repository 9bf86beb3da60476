package org.superpose.api.problem;

import java.util.Locale;

/** Whether a problem's objective should be small or large. */
public enum Sense {
    MINIMIZE,
    MAXIMIZE;

    /** Returns the word that users see: {@code minimize} or {@code maximize}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Turns an objective into the value to minimise, and that value back into the objective. */
    public double signed(double value) {
        return this == MINIMIZE ? value : 0.0 - value;
    }
}
