package org.superpose.plugins.ssbma;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Decides whether a searcher moves to a neighbour. It belongs to one run. */
@FunctionalInterface
interface Acceptance {
    /** Draws new settings for a descent from this solution. */
    default void begin(Solution start) {}

    boolean accepts(Solution neighbour, Solution current, Solution best);

    static Acceptance ofBetter(Run run) {
        return (neighbour, current, best) -> run.compare(neighbour, current) < 0;
    }
}
