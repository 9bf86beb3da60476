package org.superpose.plugins.constraints;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Solution;

/** Deb's feasibility rules. */
@Extension
public final class DebRules implements ConstraintHandler {
    @Override
    public Description description() {
        return Description.of("deb", "Ranks feasible points first, and the others by their total violation")
                .withNotes("""
                        F = f for a feasible point. Any other has the worst feasible f among the points being compared \
                        (0 if none is feasible), plus its violations. It needs no tuning.""");
    }

    @Override
    public Fitness newFitness(Parameters parameters) {
        return new DebFitness();
    }

    private static final class DebFitness implements Fitness {
        private double worstFeasible;

        @Override
        public void observe(List<Solution> population) {
            double worst = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < population.size(); i++) {
                Solution member = population.get(i);
                if (member.isFeasible() && member.objective() > worst) {
                    worst = member.objective();
                }
            }
            worstFeasible = worst == Double.NEGATIVE_INFINITY ? 0 : worst;
        }

        @Override
        public double of(Solution solution) {
            return solution.isFeasible() ? solution.objective() : worstFeasible + solution.violation();
        }

        /** The order of F, without the rounding that loses a small violation beside a large objective. */
        @Override
        public int compare(Solution a, Solution b) {
            return a.isFeasible() && b.isFeasible()
                    ? Fitness.super.compare(a, b)
                    : Double.compare(a.violation(), b.violation());
        }
    }
}
