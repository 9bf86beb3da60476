package org.superpose.testkit.internal;

import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;

/** The checks' own handler: less violation, then less objective. */
final class FeasibleFirst implements ConstraintHandler {
    static final String ID = "testkit-feasible-first";
    /** Above every objective of the test problems. */
    private static final double CEILING = 1e4;

    @Override
    public Description description() {
        return Description.of(ID, "Ranks feasible points first");
    }

    @Override
    public Fitness newFitness(Parameters parameters) {
        return solution -> solution.isFeasible() ? solution.objective() : CEILING + solution.violation();
    }
}
