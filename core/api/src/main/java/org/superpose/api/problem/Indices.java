package org.superpose.api.problem;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Aids for problems whose items, jobs or tasks are the indices from 0 to count - 1. */
public final class Indices {
    private Indices() {}

    /** Returns the indices with the largest key first, as a greedy start takes them. Ties stay in order. */
    public static int[] byFalling(int count, IntToDoubleFunction key) {
        double[] keys = IntStream.range(0, count).mapToDouble(key).toArray();
        return IntStream.range(0, count)
                .boxed()
                .sorted((a, b) -> Double.compare(keys[b], keys[a]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns names for indices that have none: the prefix and a number from 1. */
    public static List<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }
}
