package org.superpose.plugins.ia;

import java.util.random.RandomGenerator;

/** How a leader weighs its samples. The paper's wheel on raw values fails where they are zero or negative. */
enum Roulette {
    RANK,
    FITNESS;

    /** Draws an index of the values, given their indices with the best first. */
    int spin(double[] fitness, int[] ranking, RandomGenerator random) {
        double total = 0;
        for (int rank = 0; rank < ranking.length; rank++) {
            total += weight(rank, fitness, ranking);
        }
        double left = total * random.nextDouble();
        for (int rank = ranking.length - 1; rank > 0; rank--) {
            left -= weight(rank, fitness, ranking);
            if (left < 0) {
                return ranking[rank];
            }
        }
        return ranking[0];
    }

    private double weight(int rank, double[] fitness, int[] ranking) {
        if (this == RANK) {
            return ranking.length - rank;
        }
        double value = fitness[ranking[rank]];
        return Double.isFinite(value) ? 1 / (1 + value - fitness[ranking[0]]) : 0;
    }
}
