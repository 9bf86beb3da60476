package org.superpose.api.search;

import org.superpose.api.Component;
import org.superpose.api.Parameters;

/** A way to rank points that may break constraints. It steers the search, and never decides the reported result. */
public interface ConstraintHandler extends Component {
    /** Returns a new fitness for one run, or for one member of a coalition. */
    Fitness newFitness(Parameters parameters);
}
