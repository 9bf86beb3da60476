package org.superpose.plugins.constraints;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Solution;

/** The inverse tangent constraint handler, ITCH. */
@Extension
public final class InverseTangent implements ConstraintHandler {
    @Override
    public Description description() {
        return Description.of("itch", "Ranks feasible points first, and the others by their largest violation")
                .withNotes("""
                        F = arctan(f) - pi/2 for a feasible point, which is negative, and the largest violation for \
                        any other.""");
    }

    @Override
    public Fitness newFitness(Parameters parameters) {
        return new TangentFitness();
    }

    private static final class TangentFitness implements Fitness {
        @Override
        public double of(Solution solution) {
            return solution.isFeasible()
                    ? StrictMath.atan(solution.objective()) - Math.PI / 2
                    : largestViolation(solution);
        }

        /** The order of F, without the rounding that makes the arctangents of large objectives equal. */
        @Override
        public int compare(Solution a, Solution b) {
            return a.isFeasible() && b.isFeasible()
                    ? Double.compare(a.objective() + 0.0, b.objective() + 0.0)
                    : Double.compare(largestViolation(a), largestViolation(b));
        }

        private static double largestViolation(Solution solution) {
            double largest = 0;
            for (int i = 0; i < solution.constraintCount(); i++) {
                largest = Math.max(largest, solution.violation(i));
            }
            return largest;
        }
    }
}
