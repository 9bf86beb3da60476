package org.superpose.problems.kp;

import org.superpose.api.problem.Indices;
import org.superpose.api.search.Construction;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Takes the items by falling profit per weight, each one that still fits (Dantzig, 1957). */
record GreedyFilling(Knapsack knapsack) implements Construction {
    @Override
    public void build(Solution into, Run run) {
        boolean[] chosen = into.bits();
        long room = knapsack.capacity;
        for (int item : Indices.byFalling(chosen.length, this::profitPerWeight)) {
            chosen[item] = knapsack.weights[item] <= room;
            room -= chosen[item] ? knapsack.weights[item] : 0;
        }
        run.evaluate(into);
    }

    private double profitPerWeight(int item) {
        return (double) knapsack.profits[item] / knapsack.weights[item];
    }
}
