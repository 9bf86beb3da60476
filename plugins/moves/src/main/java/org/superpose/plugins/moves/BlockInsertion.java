package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;

/** The insertion of a segment. */
@Extension
public final class BlockInsertion extends SegmentMove {
    public BlockInsertion() {
        super("block-insertion", "Moves a segment to another place");
    }

    @Override
    void apply(int[] order, int length, RandomGenerator random) {
        Orders.insertAtRandom(order, length, random);
    }
}
