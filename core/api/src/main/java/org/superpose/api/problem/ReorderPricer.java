package org.superpose.api.problem;

/**
 * Prices neighbours of a current order faster than a full evaluation. It is told where the neighbour differs rather than
 * which move made it, so it serves swaps, insertions and moves that it has never seen. Used by one thread at a time. A
 * price must equal what {@link Evaluator#evaluate} gives for the neighbour, up to rounding, constraints included.
 */
public interface ReorderPricer {
    /** Makes a copy of this order the current one, and forgets all that went before. */
    void reset(int[] order);

    /** Returns the objective of an order that equals the current one outside the places {@code from} to {@code to - 1}. */
    double price(int[] neighbour, int from, int to, Evaluation evaluation);

    /** Makes a copy of such a neighbour the current order. */
    default void accept(int[] neighbour, int from, int to) {
        reset(neighbour);
    }
}
