package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** A small change of an order, which a longer step repeats. */
abstract class RepeatedMove extends SingleSpaceMove {

    RepeatedMove(String id, String summary, int minimumSize) {
        super(
                Description.of(id, summary).withNotes("A step of k applies it k times."),
                SpaceKind.PERMUTATION,
                minimumSize);
    }

    abstract void applyOnce(int[] order, RandomGenerator random);

    @Override
    public Move newMove(Space space, Parameters parameters) {
        return (point, step, random) -> {
            int[] order = point.order();
            for (int left = Steps.count(step, order.length); left > 0; left--) {
                applyOnce(order, random);
            }
        };
    }
}
