package org.superpose.api.space;

import java.util.Locale;

/** The kinds of search space. Later versions may add more. */
public enum SpaceKind {
    REAL,
    BINARY,
    PERMUTATION;

    /** Returns the word that users see: {@code real}, {@code binary} or {@code permutation}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
