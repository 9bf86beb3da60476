package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;

/** The swap of two blocks of two. */
@Extension
public final class TwoBlockSwap extends RepeatedMove {
    public TwoBlockSwap() {
        super("two-block-swap", "Exchanges two disjoint blocks of two elements", 4);
    }

    @Override
    void applyOnce(int[] order, RandomGenerator random) {
        Orders.swapAtRandom(order, 2, random);
    }
}
