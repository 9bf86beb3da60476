package org.superpose.plugins.wsar;

import java.util.Arrays;

/** LOX with repulsion: an order takes a segment of the attractor, and avoids the repeller's elements elsewhere. */
final class LinearOrderCrossover {
    private final boolean[] inSegment;
    private final int[] queue;

    LinearOrderCrossover(int size) {
        inSegment = new boolean[size];
        queue = new int[size];
    }

    /** Changes the order in place. The segment runs from {@code from} to {@code to - 1}. */
    void apply(int[] order, int[] attractor, int[] repeller, int from, int to) {
        int queued = queueOthers(order, attractor, from, to);
        int head = 0;
        for (int position = 0; position < order.length; position++) {
            if (position >= from && position < to) {
                order[position] = attractor[position];
            } else if (queue[head] == repeller[position] && head + 1 < queued) {
                order[position] = queue[head + 1];
                queue[head + 1] = queue[head];
                head++;
            } else {
                order[position] = queue[head++];
            }
        }
    }

    private int queueOthers(int[] order, int[] attractor, int from, int to) {
        Arrays.fill(inSegment, false);
        for (int position = from; position < to; position++) {
            inSegment[attractor[position]] = true;
        }
        int queued = 0;
        for (int element : order) {
            if (!inSegment[element]) {
                queue[queued++] = element;
            }
        }
        return queued;
    }
}
