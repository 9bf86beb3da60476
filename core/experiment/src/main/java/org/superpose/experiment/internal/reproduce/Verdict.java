package org.superpose.experiment.internal.reproduce;

/** What became of a printed row. */
public enum Verdict {
    REPRODUCED("reproduced"),
    BETTER("better"),
    WORSE("worse"),
    IMPOSSIBLE("impossible as printed"),
    NO_DATA("no data"),
    NOT_RUN("not run");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
