package org.superpose.plugins.moves;

import java.util.Set;
import org.superpose.api.Description;
import org.superpose.api.search.MoveOperator;
import org.superpose.api.space.SpaceKind;

/** A move operator for one kind of space. */
abstract class SingleSpaceMove implements MoveOperator {
    private final Description description;
    private final SpaceKind kind;
    private final int minimumSize;

    SingleSpaceMove(Description description, SpaceKind kind, int minimumSize) {
        this.description = description;
        this.kind = kind;
        this.minimumSize = minimumSize;
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(kind);
    }

    @Override
    public int minimumSize() {
        return minimumSize;
    }
}
