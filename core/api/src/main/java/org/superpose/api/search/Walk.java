package org.superpose.api.search;

/**
 * A single-solution search: a current solution, and one neighbour under trial. Each neighbour counts as one evaluation,
 * and is priced incrementally where the problem can. The returned solutions belong to the walk: read or copy them before
 * its next call, and never change them. Do not implement this interface.
 */
public interface Walk {
    Solution current();

    /** Evaluates the neighbour that a move makes with a step of 1. */
    default Solution propose(Move move) {
        return propose(move, 1);
    }

    /** Evaluates the neighbour that a move makes. A problem that repairs its points repairs this one. */
    Solution propose(Move move, double step);

    /** Evaluates the neighbour with one bit flipped, without repair. */
    Solution flip(int bit);

    /** Evaluates the neighbour with two different bits flipped, without repair. */
    Solution flip(int first, int second);

    /** Makes the neighbour that was evaluated last the current solution. */
    void accept();
}
