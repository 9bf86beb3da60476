package org.superpose.plugins.wsar;

import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.superpose.api.search.Solution;

/** Superposes orders from left to right. A solution has no say where its element is already placed. */
final class OrderSuperposition {
    private final RankWeights weights;
    private final RandomGenerator random;
    private final IntPredicate offersUnplaced = this::offersUnplaced;
    /** Where each element stands in the order being filled. The unplaced ones stand from the position on. */
    private final int[] placeOf;

    private Solution[] ranked = {};
    private int position;

    OrderSuperposition(int size, RankWeights weights, RandomGenerator random) {
        this.weights = weights;
        this.random = random;
        placeOf = new int[size];
    }

    void fill(Solution[] solutions, int[] order) {
        ranked = solutions;
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
            placeOf[i] = i;
        }
        for (position = 0; position < order.length; position++) {
            int rank = weights.draw(offersUnplaced);
            int from = rank == RankWeights.NONE ? random.nextInt(position, order.length) : placeOf[offerOf(rank)];
            int element = order[from];
            order[from] = order[position];
            placeOf[order[from]] = from;
            order[position] = element;
            placeOf[element] = position;
        }
    }

    private int offerOf(int rank) {
        return ranked[rank].order()[position];
    }

    private boolean offersUnplaced(int rank) {
        return placeOf[offerOf(rank)] >= position;
    }
}
