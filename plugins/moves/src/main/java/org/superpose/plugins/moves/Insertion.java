package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;

/** The single insertion. */
@Extension
public final class Insertion extends RepeatedMove {
    public Insertion() {
        super("insertion", "Moves one element to another place", 2);
    }

    @Override
    void applyOnce(int[] order, RandomGenerator random) {
        Orders.insertAtRandom(order, 1, random);
    }
}
