package org.superpose.plugins.constraints;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;

/** A squared penalty with a fixed weight. */
@Extension
public final class StaticPenalty implements ConstraintHandler {
    private static final Parameter<Double> WEIGHT = Parameter.real("weight", 1e9, "R, the weight of the penalty")
            .above(0)
            .atMost(1e100);

    @Override
    public Description description() {
        return Description.of("static", "Adds a fixed multiple of the squared violations", WEIGHT)
                .withNotes("""
                        F = f + R * sum(v^2). A squared penalty has its minimum slightly outside the feasible region, \
                        so R must be large.""");
    }

    @Override
    public Fitness newFitness(Parameters parameters) {
        double weight = parameters.get(WEIGHT);
        return solution -> Penalties.penalised(solution, weight, 2);
    }
}
