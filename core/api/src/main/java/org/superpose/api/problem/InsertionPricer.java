package org.superpose.api.problem;

/** Prices every place of one element in a partial order at once. Used by one thread at a time. */
@FunctionalInterface
public interface InsertionPricer {
    /**
     * Writes to {@code prices[p]}, for p from 0 to {@code length}, the objective of the first {@code length} elements of
     * the order with {@code order[length]} put at place p. Later elements are left out. Where none is left out, a price
     * must equal what {@link Evaluator#evaluate} gives, up to rounding. The order is not to be changed.
     */
    void price(int[] order, int length, double[] prices);
}
