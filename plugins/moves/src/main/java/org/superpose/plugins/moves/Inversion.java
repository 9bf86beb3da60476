package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;

/** The reversal of a segment. With a random length it is the 2-opt move of routing. */
@Extension
public final class Inversion extends SegmentMove {
    public Inversion() {
        super("inversion", "Reverses a segment");
    }

    @Override
    void apply(int[] order, int length, RandomGenerator random) {
        Orders.reverse(order, random.nextInt(order.length - length + 1), length);
    }
}
