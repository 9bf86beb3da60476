package org.superpose.plugins.moves;

import java.util.Set;
import java.util.random.RandomGenerator;
import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.search.MoveOperator;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** A small change of an order, which a longer step repeats. */
abstract class RepeatedMove implements MoveOperator {
    private final Description description;
    private final int minimumSize;

    RepeatedMove(String id, String summary, int minimumSize) {
        description = Description.of(id, summary).withNotes("A step of k applies it k times.");
        this.minimumSize = minimumSize;
    }

    abstract void applyOnce(int[] order, RandomGenerator random);

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.PERMUTATION);
    }

    @Override
    public int minimumSize() {
        return minimumSize;
    }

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
