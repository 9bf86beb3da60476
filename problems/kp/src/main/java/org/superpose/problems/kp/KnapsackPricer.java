package org.superpose.problems.kp;

import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.FlipPricer;

/** Prices flips from the running profit and weight. */
final class KnapsackPricer implements FlipPricer {
    private final Knapsack knapsack;

    /** What a flip does to the totals: 1 for an item that is left out, -1 for a chosen one. */
    private final byte[] signs;

    private long profit;
    private long weight;

    KnapsackPricer(Knapsack knapsack) {
        this.knapsack = knapsack;
        this.signs = new byte[knapsack.items.size()];
    }

    @Override
    public void reset(boolean[] bits) {
        for (int item = 0; item < bits.length; item++) {
            signs[item] = (byte) (bits[item] ? -1 : 1);
        }
        profit = Knapsack.total(knapsack.profits, bits);
        weight = Knapsack.total(knapsack.weights, bits);
    }

    @Override
    public double price(int[] flips, int count, Evaluation evaluation) {
        return knapsack.judge(
                profit + change(knapsack.profits, flips, count),
                weight + change(knapsack.weights, flips, count),
                evaluation);
    }

    @Override
    public void accept(int[] flips, int count) {
        profit += change(knapsack.profits, flips, count);
        weight += change(knapsack.weights, flips, count);
        for (int i = 0; i < count; i++) {
            signs[flips[i]] = (byte) -signs[flips[i]];
        }
    }

    private long change(long[] amounts, int[] flips, int count) {
        long change = 0;
        for (int i = 0; i < count; i++) {
            change += signs[flips[i]] * amounts[flips[i]];
        }
        return change;
    }
}
