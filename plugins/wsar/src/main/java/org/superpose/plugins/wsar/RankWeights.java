package org.superpose.plugins.wsar;

import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The weights i^-tau of the ranks, and the draws by which a superposition picks a rank for each position. */
final class RankWeights {
    static final int NONE = -1;

    private final double[] weights;
    private final RandomGenerator random;

    RankWeights(int ranks, double tau, RandomGenerator random) {
        weights = IntStream.rangeClosed(1, ranks)
                .mapToDouble(rank -> StrictMath.pow(rank, -tau))
                .toArray();
        this.random = random;
    }

    /** Returns a rank, from 0. */
    int draw() {
        return draw(rank -> true);
    }

    /**
     * Draws a threshold, and picks by weight among the eligible ranks whose weight reaches it.
     *
     * @return the rank, from 0, or {@link #NONE} if none of them is eligible
     */
    int draw(IntPredicate eligible) {
        double threshold = random.nextDouble();
        int candidates = 0;
        double total = 0;
        for (; candidates < weights.length && weights[candidates] >= threshold; candidates++) {
            total += eligible.test(candidates) ? weights[candidates] : 0;
        }
        double left = total * random.nextDouble();
        int picked = NONE;
        for (int rank = 0; rank < candidates && left >= 0; rank++) {
            if (eligible.test(rank)) {
                picked = rank;
                left -= weights[rank];
            }
        }
        return picked;
    }
}
