package org.superpose.api.search;

import java.util.EnumSet;
import java.util.Set;
import org.superpose.api.Component;
import org.superpose.api.InputException;
import org.superpose.api.Parameters;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/**
 * A search method.
 *
 * <pre>
 * &#64;Extension
 * public final class HillClimber implements Algorithm {
 *     static final Parameter&lt;List&lt;String&gt;&gt; MOVES =
 *             Parameter.moves("moves", List.of("uniform-step", "flip-or-exchange", "swap"), "neighbours to try");
 *
 *     public Description description() {
 *         return Description.of("hill-climber", "Keeps every neighbour that is not worse", MOVES);
 *     }
 *
 *     public void search(Run run) {
 *         Move move = run.move(MOVES);
 *         Walk walk = run.walkFrom(run.firstSolution());
 *         while (run.isActive()) {
 *             if (run.compare(walk.propose(move), walk.current()) &lt;= 0) {
 *                 walk.accept();
 *             }
 *         }
 *     }
 * }
 * </pre>
 */
public interface Algorithm extends Component {
    /** Returns the kinds of space that it can search. */
    default Set<SpaceKind> spaces() {
        return EnumSet.of(SpaceKind.REAL, SpaceKind.BINARY, SpaceKind.PERMUTATION);
    }

    /**
     * Sees the parameters before any run starts. Override it to refuse values that do not go together, with an {@link
     * InputException}, or to fill in defaults that depend on the space. What it returns is used and recorded.
     */
    default Parameters configure(Parameters parameters, Space space) {
        return parameters;
    }

    /**
     * Searches until the run stops it, or returns when it has nothing left to try. It always minimises.
     *
     * <p>Draw every random number from {@link Run#random()}, use {@link StrictMath} for anything but roots, stay on the
     * calling thread, and evaluate a complete solution before any partial one. The run keeps the best point.
     */
    void search(Run run);
}
