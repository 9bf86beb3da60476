package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** One change of a segment of an order, which a longer step makes longer. */
abstract class SegmentMove extends SingleSpaceMove {
    enum Length {
        STEP,
        RANDOM
    }

    private static final int SHORTEST = 2;
    private static final Parameter<Length> LENGTH = Parameter.choice(
            "length",
            Length.STEP,
            "the segment's length, from 2 to one less than the size: the step, or a uniform draw");

    SegmentMove(String id, String summary) {
        super(Description.of(id, summary, LENGTH), SpaceKind.PERMUTATION, SHORTEST + 1);
    }

    abstract void apply(int[] order, int length, RandomGenerator random);

    @Override
    public Move newMove(Space space, Parameters parameters) {
        int size = space.size();
        if (parameters.get(LENGTH) == Length.RANDOM) {
            return (point, step, random) -> apply(point.order(), random.nextInt(SHORTEST, size), random);
        }
        return (point, step, random) -> apply(point.order(), Math.max(SHORTEST, Steps.count(step, size - 1)), random);
    }
}
