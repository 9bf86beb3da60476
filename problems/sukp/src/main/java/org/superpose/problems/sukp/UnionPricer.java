package org.superpose.problems.sukp;

import java.util.Arrays;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.FlipPricer;

/**
 * Prices flips without repair, from how many chosen items hold each element. What one flip does to the weight is
 * remembered until the next accepted move, so an exchange only has to look at the elements that its two items share.
 */
final class UnionPricer implements FlipPricer {
    private static final long UNKNOWN = Long.MIN_VALUE;

    private final UnionKnapsack knapsack;
    private final boolean[] chosen;
    private final int[] holders;
    private final long[] heldByNone;
    private final long[] heldByOne;
    private final long[] weightChanges;
    private long profit;
    private long weight;

    UnionPricer(UnionKnapsack knapsack) {
        this.knapsack = knapsack;
        chosen = new boolean[knapsack.profits.length];
        holders = new int[knapsack.weights.length];
        heldByNone = knapsack.newSet();
        heldByOne = knapsack.newSet();
        weightChanges = new long[chosen.length];
        Arrays.fill(heldByNone, -1);
    }

    @Override
    public void reset(boolean[] bits) {
        for (int item = 0; item < bits.length; item++) {
            if (bits[item] != chosen[item]) {
                flip(item);
            }
        }
        Arrays.fill(weightChanges, UNKNOWN);
    }

    @Override
    public void accept(int[] flips, int count) {
        flipAll(flips, count);
        Arrays.fill(weightChanges, UNKNOWN);
    }

    @Override
    public double price(int[] flips, int count, Evaluation evaluation) {
        if (count == 1) {
            return knapsack.judge(profit + profitChange(flips[0]), weight + weightChange(flips[0]), evaluation);
        }
        if (count == 2 && chosen[flips[0]] != chosen[flips[1]]) {
            return priceExchange(flips[0], flips[1], evaluation);
        }
        flipAll(flips, count);
        double price = knapsack.judge(profit, weight, evaluation);
        flipAll(flips, count);
        return price;
    }

    private double priceExchange(int first, int second, Evaluation evaluation) {
        long[] ofFirst = knapsack.elements[first];
        long[] ofSecond = knapsack.elements[second];
        long newWeight = weight + weightChange(first) + weightChange(second);
        for (int word = 0; word < heldByOne.length; word++) {
            // These would have left with the one item, but the other keeps them.
            newWeight += knapsack.weigh(word, ofFirst[word] & ofSecond[word] & heldByOne[word]);
        }
        return knapsack.judge(profit + profitChange(first) + profitChange(second), newWeight, evaluation);
    }

    private long profitChange(int item) {
        return chosen[item] ? -knapsack.profits[item] : knapsack.profits[item];
    }

    private long weightChange(int item) {
        if (weightChanges[item] == UNKNOWN) {
            weightChanges[item] = findWeightChange(item);
        }
        return weightChanges[item];
    }

    private long findWeightChange(int item) {
        long[] held = knapsack.elements[item];
        long[] moving = chosen[item] ? heldByOne : heldByNone;
        long moved = 0;
        for (int word = 0; word < held.length; word++) {
            moved += knapsack.weigh(word, held[word] & moving[word]);
        }
        return chosen[item] ? -moved : moved;
    }

    private void flipAll(int[] flips, int count) {
        for (int i = 0; i < count; i++) {
            flip(flips[i]);
        }
    }

    private void flip(int item) {
        profit += profitChange(item);
        weight += findWeightChange(item);
        int step = chosen[item] ? -1 : 1;
        chosen[item] = !chosen[item];
        long[] held = knapsack.elements[item];
        for (int word = 0; word < held.length; word++) {
            long none = heldByNone[word] & ~held[word];
            long one = heldByOne[word] & ~held[word];
            for (long rest = held[word]; rest != 0; rest &= rest - 1) {
                int element = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                holders[element] += step;
                none |= holders[element] == 0 ? Long.lowestOneBit(rest) : 0;
                one |= holders[element] == 1 ? Long.lowestOneBit(rest) : 0;
            }
            heldByNone[word] = none;
            heldByOne[word] = one;
        }
    }
}
