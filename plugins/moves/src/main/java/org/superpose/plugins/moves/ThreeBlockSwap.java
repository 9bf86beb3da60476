package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;

/** The swap of two blocks of three. */
@Extension
public final class ThreeBlockSwap extends RepeatedMove {
    public ThreeBlockSwap() {
        super("three-block-swap", "Exchanges two disjoint blocks of three elements", 6);
    }

    @Override
    void applyOnce(int[] order, RandomGenerator random) {
        Orders.swapAtRandom(order, 3, random);
    }
}
