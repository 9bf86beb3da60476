package org.superpose.plugins.iteratedgreedy;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The local search: each element in turn, in a random order, moves to its best place. */
final class Reinsertion {
    private final Run run;
    private final int[] turns;
    private final Solution lastGain;

    Reinsertion(Run run) {
        this.run = run;
        turns = new int[run.space().size()];
        lastGain = run.newSolution();
    }

    /** Improves the first {@code length} elements until every one of them has had a turn without gain. */
    void descend(Solution solution, int length) {
        int[] order = solution.order();
        for (int i = 0; i < length; i++) {
            int place = run.random().nextInt(i + 1);
            turns[i] = turns[place];
            turns[place] = order[i];
        }
        int idle = 0;
        for (long turn = 0; idle < length; turn++) {
            moveToEnd(order, placeOf(turns[(int) (turn % length)], order, length), length);
            run.insertBest(solution, length - 1);
            // A partial order has no value before its first turn.
            if (turn == 0 || run.compare(solution, lastGain) < 0) {
                lastGain.copyFrom(solution);
                idle = 0;
            }
            idle++;
        }
    }

    /** Moves the element at a place to the end of the first {@code length} elements. */
    static void moveToEnd(int[] order, int place, int length) {
        int element = order[place];
        System.arraycopy(order, place + 1, order, place, length - 1 - place);
        order[length - 1] = element;
    }

    /** Returns the last place for an element that a repair has moved out of the partial order. */
    private static int placeOf(int element, int[] order, int length) {
        int place = 0;
        while (place < length - 1 && order[place] != element) {
            place++;
        }
        return place;
    }
}
