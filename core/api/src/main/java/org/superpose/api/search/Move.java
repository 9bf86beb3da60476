package org.superpose.api.search;

import java.util.random.RandomGenerator;
import org.superpose.api.space.Point;

/** Turns a point into one of its neighbours. Used by one thread at a time, so it may keep scratch arrays. */
@FunctionalInterface
public interface Move {
    /**
     * Changes the point in place and leaves it inside its space.
     *
     * @param step how far to go; 1 is the move's ordinary size
     * @param random the only source of chance that a move may use
     */
    void apply(Point point, double step, RandomGenerator random);
}
