package org.superpose;

import java.util.List;
import java.util.Optional;
import org.superpose.api.space.Point;

/** A point with its values, in the problem's own sense. Do not implement this interface. */
public interface Judgement {
    /** Returns a copy of the point: the values that the objective saw. An order counts from 0. */
    Point point();

    /** Returns the raw objective, never a penalised one. It is not finite if the evaluation failed. */
    double objective();

    /** Tells whether the evaluation succeeded, the point lies within its bounds and every constraint holds. */
    boolean feasible();

    /** Returns the sum of max(0, g). */
    double violation();

    /** Returns each constraint's g, which holds at 0 or less. For an equality it is |h| less the tolerance. */
    double[] constraints();

    /** Says why the evaluation or the run failed, if it did. */
    Optional<String> error();

    /** Returns what the user should know, such as the first failed evaluation. */
    List<String> warnings();
}
