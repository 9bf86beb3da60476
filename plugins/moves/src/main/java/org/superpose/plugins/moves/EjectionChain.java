package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;

/** Three small moves in a row. */
@Extension
public final class EjectionChain extends RepeatedMove {
    public EjectionChain() {
        super("ejection-chain", "Swaps two elements, then moves one, then moves a block of two", 3);
    }

    @Override
    void applyOnce(int[] order, RandomGenerator random) {
        Orders.swapAtRandom(order, 1, random);
        Orders.insertAtRandom(order, 1, random);
        Orders.insertAtRandom(order, 2, random);
    }
}
