package org.superpose.plugins.constraints;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Solution;

/** A squared penalty whose weight follows the search. */
@Extension
public final class AdaptivePenalty implements ConstraintHandler {
    private static final double LEAST_WEIGHT = 1e-12;
    private static final double GREATEST_WEIGHT = 1e30;

    private static final Parameter<Double> WEIGHT = Parameter.real("weight", 1000, "the first weight of the penalty")
            .atLeast(LEAST_WEIGHT)
            .atMost(GREATEST_WEIGHT);
    private static final Parameter<Double> DECREASE = Parameter.real(
                    "decrease", 2, "divides the weight while the best member stays feasible")
            .above(1);
    private static final Parameter<Double> INCREASE = Parameter.real(
                    "increase", 1.5, "multiplies the weight while the best member stays infeasible")
            .above(1);
    private static final Parameter<Integer> WINDOW = Parameter.integer(
                    "window", 10, "iterations for which it must have stayed so")
            .atLeast(1);

    @Override
    public Description description() {
        return Description.of(
                        "adaptive",
                        "Adds the squared violations, with a weight that follows the search",
                        WEIGHT,
                        DECREASE,
                        INCREASE,
                        WINDOW)
                .withNotes(
                        "F = f + weight * sum(v^2). The window slides, so the weight may change at every iteration.");
    }

    @Override
    public Fitness newFitness(Parameters parameters) {
        return new AdaptiveFitness(parameters);
    }

    private static final class AdaptiveFitness implements Fitness {
        private final double decrease;
        private final double increase;
        private final int window;
        private double weight;
        private boolean leaderWasFeasible;
        private long streak;

        AdaptiveFitness(Parameters parameters) {
            decrease = parameters.get(DECREASE);
            increase = parameters.get(INCREASE);
            window = parameters.get(WINDOW);
            weight = parameters.get(WEIGHT);
        }

        @Override
        public double of(Solution solution) {
            return Penalties.penalised(solution, weight, 2);
        }

        @Override
        public void endIteration(List<Solution> population) {
            boolean feasible = leaderOf(population).isFeasible();
            streak = feasible == leaderWasFeasible ? streak + 1 : 1;
            leaderWasFeasible = feasible;
            if (streak >= window) {
                weight = feasible
                        ? Math.max(LEAST_WEIGHT, weight / decrease)
                        : Math.min(GREATEST_WEIGHT, weight * increase);
            }
        }

        private Solution leaderOf(List<Solution> population) {
            Solution leader = population.get(0);
            for (int i = 1; i < population.size(); i++) {
                if (compare(population.get(i), leader) < 0) {
                    leader = population.get(i);
                }
            }
            return leader;
        }
    }
}
