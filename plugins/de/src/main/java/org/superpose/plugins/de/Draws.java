package org.superpose.plugins.de;

import java.util.random.RandomGenerator;

/** Random indices into a population. */
final class Draws {
    private Draws() {}

    /** Draws an index below the size that is none of the three, which may repeat each other. */
    static int indexOtherThan(RandomGenerator random, int size, int first, int second, int third) {
        int index;
        do {
            index = random.nextInt(size);
        } while (index == first || index == second || index == third);
        return index;
    }
}
