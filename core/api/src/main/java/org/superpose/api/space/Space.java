package org.superpose.api.space;

import java.util.random.RandomGenerator;

/** The set of points that a problem is defined on. Immutable. */
public sealed interface Space permits RealSpace, BinarySpace, PermutationSpace {
    SpaceKind kind();

    /** Returns the number of variables, bits or elements: at least 1. */
    int size();

    /** Returns a new point of the right shape. */
    Point newPoint();

    /** Overwrites a point with a uniform draw. A real space draws from its start range. */
    void randomize(Point point, RandomGenerator random);

    /** Returns this space as a real one, for code that has declared that it takes no other. */
    default RealSpace asReal() {
        throw new IllegalStateException("a " + kind().id() + " space is no real space");
    }
}
