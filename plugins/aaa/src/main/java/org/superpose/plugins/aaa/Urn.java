package org.superpose.plugins.aaa;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws different indices, without replacement. */
final class Urn {
    private final int[] indices;
    private final RandomGenerator random;
    private int drawn;

    Urn(int size, RandomGenerator random) {
        indices = IntStream.range(0, size).toArray();
        this.random = random;
    }

    /** Puts every index back, and draws one. */
    int first() {
        drawn = 0;
        return next();
    }

    /** Draws an index that has not been drawn since {@link #first}. */
    int next() {
        int place = drawn + random.nextInt(indices.length - drawn);
        int index = indices[place];
        indices[place] = indices[drawn];
        indices[drawn++] = index;
        return index;
    }
}
