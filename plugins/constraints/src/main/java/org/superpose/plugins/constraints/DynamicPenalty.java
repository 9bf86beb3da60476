package org.superpose.plugins.constraints;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Solution;

/** A penalty whose weight grows with the iterations. */
@Extension
public final class DynamicPenalty implements ConstraintHandler {
    private static final Parameter<Double> SCALE = Parameter.real("scale", 0.5, "C, which multiplies the iteration")
            .above(0)
            .atMost(1e30);
    private static final Parameter<Double> ALPHA = Parameter.real("alpha", 2, "exponent of the scaled iteration")
            .above(0)
            .atMost(3);
    private static final Parameter<Double> BETA =
            Parameter.real("beta", 1, "exponent of each violation").above(0).atMost(3);

    @Override
    public Description description() {
        return Description.of("dynamic", "Adds the violations, with a weight that grows with time", SCALE, ALPHA, BETA)
                .withNotes("""
                        F = f + (C * t)^alpha * sum(v^beta) in iteration t. The early penalty is weak, so a run may \
                        settle outside the feasible region.""");
    }

    @Override
    public Fitness newFitness(Parameters parameters) {
        return new DynamicFitness(parameters);
    }

    private static final class DynamicFitness implements Fitness {
        private final double scale;
        private final double alpha;
        private final double beta;
        private double iteration = 1;
        private double weight;

        DynamicFitness(Parameters parameters) {
            scale = parameters.get(SCALE);
            alpha = parameters.get(ALPHA);
            beta = parameters.get(BETA);
            weight = Penalties.power(scale, alpha);
        }

        @Override
        public double of(Solution solution) {
            return Penalties.penalised(solution, weight, beta);
        }

        @Override
        public void endIteration(List<Solution> population) {
            iteration++;
            weight = Penalties.power(scale * iteration, alpha);
        }
    }
}
