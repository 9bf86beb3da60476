package org.superpose.plugins.annealing;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** For each element, the last few distinct numbers below the size that were noted for it. At first they are random. */
final class Recollections {
    private static final int REMEMBERED = 8;

    private final RandomGenerator random;
    private final int[][] latestFirst;

    Recollections(int size, RandomGenerator random) {
        this.random = random;
        latestFirst = new int[size][REMEMBERED];
        for (int[] numbers : latestFirst) {
            Arrays.setAll(numbers, i -> random.nextInt(size));
        }
    }

    void note(int element, int number) {
        int[] numbers = latestFirst[element];
        int place = 0;
        while (place < REMEMBERED - 1 && numbers[place] != number) {
            place++;
        }
        System.arraycopy(numbers, 0, numbers, 1, place);
        numbers[0] = number;
    }

    int draw(int element) {
        return latestFirst[element][random.nextInt(REMEMBERED)];
    }
}
