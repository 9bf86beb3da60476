package org.superpose.api.space;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.superpose.api.InputException;

/**
 * Orders of the elements 0 to size - 1. The command line and stored results count them from 1.
 *
 * @param size the number of elements
 */
public record PermutationSpace(int size) implements Space {
    public PermutationSpace {
        if (size < 1) {
            throw new InputException("a permutation needs at least one element, not " + size + ".");
        }
    }

    @Override
    public SpaceKind kind() {
        return SpaceKind.PERMUTATION;
    }

    @Override
    public Point newPoint() {
        return Point.ofOrder(IntStream.range(0, size).toArray());
    }

    @Override
    public void randomize(Point point, RandomGenerator random) {
        int[] order = point.order();
        for (int i = 0; i < order.length; i++) {
            int place = random.nextInt(i + 1);
            order[i] = order[place];
            order[place] = i;
        }
    }
}
