package org.superpose.problems.rcpsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which tasks wait for which, in one direction of time. Immutable. */
final class Network {
    final int[][] successors;
    final int[] predecessorCounts;

    /** The tasks, each after its predecessors. Those in a cycle or behind one are left out. */
    final int[] sorted;

    Network(int tasks, List<Link> links) {
        successors = new int[tasks][];
        predecessorCounts = new int[tasks];
        int[] left = new int[tasks];
        links.forEach(link -> left[link.before()]++);
        Arrays.setAll(successors, task -> new int[left[task]]);
        for (Link link : links) {
            successors[link.before()][--left[link.before()]] = link.after();
            predecessorCounts[link.after()]++;
        }
        sorted = sort();
    }

    static Network reversed(int tasks, List<Link> links) {
        return new Network(
                tasks,
                links.stream()
                        .map(link -> new Link(link.after(), link.before(), link.line()))
                        .toList());
    }

    /** Returns for each task the longest chain of durations that must follow its end. */
    long[] tails(long[] durations) {
        long[] tails = new long[durations.length];
        for (int i = sorted.length - 1; i >= 0; i--) {
            for (int successor : successors[sorted[i]]) {
                tails[sorted[i]] = Math.max(tails[sorted[i]], durations[successor] + tails[successor]);
            }
        }
        return tails;
    }

    private int[] sort() {
        int[] waiting = predecessorCounts.clone();
        int[] sources = IntStream.range(0, waiting.length)
                .filter(task -> waiting[task] == 0)
                .toArray();
        int[] order = Arrays.copyOf(sources, waiting.length);
        int count = sources.length;
        for (int i = 0; i < count; i++) {
            for (int successor : successors[order[i]]) {
                if (--waiting[successor] == 0) {
                    order[count++] = successor;
                }
            }
        }
        return Arrays.copyOf(order, count);
    }
}
