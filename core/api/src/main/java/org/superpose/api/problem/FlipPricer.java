package org.superpose.api.problem;

/**
 * Prices neighbours of a current bit string faster than a full evaluation. Used by one thread at a time. A price must
 * equal what {@link Evaluator#evaluate} gives for the neighbour, up to rounding, constraints included.
 */
public interface FlipPricer {
    /** Makes a copy of these bits the current ones, and forgets all that went before. */
    void reset(boolean[] bits);

    /** Returns the objective with the first {@code count} of these distinct bits flipped, and changes nothing. */
    double price(int[] flips, int count, Evaluation evaluation);

    /** Flips the first {@code count} of these distinct bits for good. */
    void accept(int[] flips, int count);
}
