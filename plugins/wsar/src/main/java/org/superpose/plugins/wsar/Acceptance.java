package org.superpose.plugins.wsar;

/** When a moved solution replaces the one that it came from. */
enum Acceptance {
    NOT_WORSE,
    ALWAYS,
    /** Always, except that the best solution does not get worse. */
    KEEP_BEST;

    /** Tells whether the solution of this rank, from 0, takes a move that makes it worse. */
    boolean takesWorse(int rank) {
        return this == ALWAYS || (this == KEEP_BEST && rank > 0);
    }
}
