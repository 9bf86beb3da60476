package org.superpose.problems.kp;

import java.util.List;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.text.FixedPoint;

/** The items and the capacity, in ticks. Immutable. */
final class Knapsack {
    static final int MOST_ITEMS = 1_000_000;

    final List<String> items;
    final FixedPoint money;
    final FixedPoint scales;
    final long[] profits;
    final long[] weights;
    final long capacity;

    Knapsack(List<String> items, double[] profits, double[] weights, double capacity) {
        this.items = items;
        this.money = FixedPoint.of(profits);
        this.scales = FixedPoint.of(weights, new double[] {capacity});
        this.profits = money.ticks(profits);
        this.weights = scales.ticks(weights);
        this.capacity = scales.ticks(capacity);
    }

    /** Reports the constraint and returns the objective. */
    double judge(long profit, long weight, Evaluation evaluation) {
        evaluation.setConstraint(0, scales.amount(weight - capacity));
        return money.amount(profit);
    }

    static long total(long[] amounts, boolean[] chosen) {
        long total = 0;
        for (int item = 0; item < chosen.length; item++) {
            // A product, as a branch on each bit could not be predicted.
            total += amounts[item] * (chosen[item] ? 1 : 0);
        }
        return total;
    }
}
