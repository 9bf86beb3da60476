package org.superpose.plugins.constraints;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Solution;

/** A penalty that counts broken constraints. */
@Extension
public final class MoralesQuezada implements ConstraintHandler {
    private static final Parameter<Double> WEIGHT = Parameter.real(
                    "weight", 1e9, "K, the fitness of a point that breaks every constraint")
            .above(0)
            .atMost(1e100);

    @Override
    public Description description() {
        return Description.of("morales-quezada", "Ranks infeasible points by how many constraints they break", WEIGHT)
                .withNotes("""
                        F = f for a feasible point, and K - s * K / m for one that keeps s of m constraints. K / m must \
                        exceed every objective. It gives a search no slope to follow towards the feasible region.""");
    }

    @Override
    public Fitness newFitness(Parameters parameters) {
        double weight = parameters.get(WEIGHT);
        // The WSA paper prints a plus, which would reward breaking more constraints.
        return solution -> solution.isFeasible()
                ? solution.objective()
                : weight - satisfied(solution) * weight / solution.constraintCount();
    }

    private static int satisfied(Solution solution) {
        int count = 0;
        for (int i = 0; i < solution.constraintCount(); i++) {
            count += solution.violation(i) == 0 ? 1 : 0;
        }
        return count;
    }
}
