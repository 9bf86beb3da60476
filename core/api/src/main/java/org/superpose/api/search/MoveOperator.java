package org.superpose.api.search;

import java.util.Set;
import org.superpose.api.Component;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** A kind of neighbour, which algorithms take by id through {@link Parameter#moves}. */
public interface MoveOperator extends Component {
    /** Returns the kinds of space that it works on. */
    Set<SpaceKind> spaces();

    /** Returns the least size of a space in which it has room. In a smaller one it is left out. */
    default int minimumSize() {
        return 1;
    }

    /** Returns a new move for one search of this space. */
    Move newMove(Space space, Parameters parameters);
}
