package org.superpose.problems.sukp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Indices;
import org.superpose.api.text.FixedPoint;

/** The items, their elements and the capacity, in ticks. A set of elements is a bit set in words of 64. Immutable. */
final class UnionKnapsack {
    static final int MOST_ITEMS = 20_000;
    static final int MOST_ELEMENTS = 20_000;
    static final int MOST_CELLS = 50_000_000;

    final FixedPoint money;
    final FixedPoint scales;
    final long[] profits;
    final long[] weights;
    final long capacity;

    /** The set of each item's elements. */
    final long[][] elements;

    /** The items by falling profit per weight, where the items that hold an element share its weight equally. */
    final int[] bestFirst;

    /** The file's index of each element. Here the heaviest come first, so that an item that does not fit fails early. */
    private final int[] heaviestFirst;

    UnionKnapsack(double[] profits, double[] weights, double capacity, List<BitSet> elements) {
        this.money = FixedPoint.of(profits);
        this.scales = FixedPoint.of(weights, new double[] {capacity});
        this.profits = money.ticks(profits);
        this.capacity = scales.ticks(capacity);
        this.heaviestFirst = Indices.byFalling(weights.length, element -> weights[element]);
        this.weights = Arrays.stream(heaviestFirst)
                .mapToLong(element -> scales.ticks(weights[element]))
                .toArray();
        this.elements = elements.stream().map(this::asSet).toArray(long[][]::new);
        int[] holders = new int[weights.length];
        elements.forEach(set -> set.stream().forEach(element -> holders[element]++));
        this.bestFirst = Indices.byFalling(
                profits.length,
                item -> profits[item]
                        / elements.get(item).stream()
                                .mapToDouble(element -> weights[element] / holders[element])
                                .reduce(0, Double::sum));
    }

    private long[] asSet(BitSet inFile) {
        long[] set = newSet();
        for (int element = 0; element < heaviestFirst.length; element++) {
            set[element / Long.SIZE] |= inFile.get(heaviestFirst[element]) ? 1L << element : 0;
        }
        return set;
    }

    /** Returns the numbers that a set's elements have in the file, from 1. */
    List<Integer> numbersInFile(long[] set) {
        return BitSet.valueOf(set).stream()
                .mapToObj(element -> heaviestFirst[element] + 1)
                .sorted()
                .toList();
    }

    long[] newSet() {
        return new long[(weights.length + Long.SIZE - 1) / Long.SIZE];
    }

    /** Returns the weight of the elements in one word of a set. */
    long weigh(int word, long members) {
        long weight = 0;
        for (long rest = members; rest != 0; rest &= rest - 1) {
            weight += weights[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
        }
        return weight;
    }

    long weigh(long[] set) {
        long weight = 0;
        for (int word = 0; word < set.length; word++) {
            weight += weigh(word, set[word]);
        }
        return weight;
    }

    /** Puts an item's elements into a set. */
    void addTo(long[] set, int item) {
        long[] held = elements[item];
        for (int word = 0; word < set.length; word++) {
            set[word] |= held[word];
        }
    }

    /** Overwrites a set with the union of the chosen items' elements, and returns their profit. */
    long unite(boolean[] chosen, long[] union) {
        Arrays.fill(union, 0);
        long profit = 0;
        for (int item = 0; item < chosen.length; item++) {
            if (chosen[item]) {
                profit += profits[item];
                addTo(union, item);
            }
        }
        return profit;
    }

    /** Reports the constraint and returns the objective. */
    double judge(long profit, long weight, Evaluation evaluation) {
        evaluation.setConstraint(0, scales.amount(weight - capacity));
        return money.amount(profit);
    }
}
