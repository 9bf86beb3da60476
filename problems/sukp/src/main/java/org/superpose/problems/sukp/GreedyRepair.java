package org.superpose.problems.sukp;

import java.util.Arrays;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.RepairingEvaluator;
import org.superpose.api.space.Point;

/**
 * The repair of He, Xie, Wong and Wang (2018). From an empty knapsack it takes, best first, each chosen item that still
 * fits, and then each of the others.
 */
final class GreedyRepair implements RepairingEvaluator {
    private final UnionKnapsack knapsack;
    private final long[] union;
    private long room;
    private long profit;

    GreedyRepair(UnionKnapsack knapsack) {
        this.knapsack = knapsack;
        this.union = knapsack.newSet();
    }

    @Override
    public double evaluate(Point point, Evaluation evaluation) {
        long chosenProfit = knapsack.unite(point.bits(), union);
        return knapsack.judge(chosenProfit, knapsack.weigh(union), evaluation);
    }

    @Override
    public double repairAndEvaluate(Point point, Evaluation evaluation) {
        boolean[] chosen = point.bits();
        Arrays.fill(union, 0);
        room = knapsack.capacity;
        profit = 0;
        for (int item : knapsack.bestFirst) {
            if (chosen[item]) {
                chosen[item] = takeIfItFits(item);
            }
        }
        // An item that was just dropped is tried again in vain: the union has only grown.
        for (int item : knapsack.bestFirst) {
            if (!chosen[item]) {
                chosen[item] = takeIfItFits(item);
            }
        }
        return knapsack.judge(profit, knapsack.capacity - room, evaluation);
    }

    private boolean takeIfItFits(int item) {
        long[] held = knapsack.elements[item];
        long left = room;
        for (int word = 0; word < union.length; word++) {
            for (long added = held[word] & ~union[word]; added != 0; added &= added - 1) {
                left -= knapsack.weights[word * Long.SIZE + Long.numberOfTrailingZeros(added)];
                if (left < 0) {
                    return false;
                }
            }
        }
        room = left;
        profit += knapsack.profits[item];
        knapsack.addTo(union, item);
        return true;
    }
}
