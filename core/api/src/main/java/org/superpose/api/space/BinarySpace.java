package org.superpose.api.space;

import java.util.random.RandomGenerator;
import org.superpose.api.InputException;

/**
 * Strings of bits.
 *
 * @param size the number of bits
 */
public record BinarySpace(int size) implements Space {
    public BinarySpace {
        if (size < 1) {
            throw new InputException("a binary space needs at least one bit, not " + size + ".");
        }
    }

    @Override
    public SpaceKind kind() {
        return SpaceKind.BINARY;
    }

    @Override
    public Point newPoint() {
        return Point.ofBits(new boolean[size]);
    }

    @Override
    public void randomize(Point point, RandomGenerator random) {
        boolean[] bits = point.bits();
        long word = 0;
        for (int i = 0; i < bits.length; i++) {
            word = i % Long.SIZE == 0 ? random.nextLong() : word << 1;
            bits[i] = word < 0;
        }
    }
}
