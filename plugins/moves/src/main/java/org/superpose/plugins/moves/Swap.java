package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;

/** The single swap. */
@Extension
public final class Swap extends RepeatedMove {
    public Swap() {
        super("swap", "Exchanges two elements", 2);
    }

    @Override
    void applyOnce(int[] order, RandomGenerator random) {
        Orders.swapAtRandom(order, 1, random);
    }
}
