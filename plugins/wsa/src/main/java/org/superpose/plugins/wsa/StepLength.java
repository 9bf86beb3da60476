package org.superpose.plugins.wsa;

import java.util.random.RandomGenerator;
import org.superpose.api.Parameters;

/** The swarm's one step, which drifts at random and mostly downwards. */
final class StepLength {
    /** Far too short to move a coordinate. It keeps a long run clear of subnormal numbers, which are slow. */
    private static final double SHORTEST = 1e-30;

    private static final double LONGEST = 1e30;

    private final double phi;
    private final double lambda;
    private final StepRule rule;
    private double length;
    private double iteration;

    StepLength(Parameters parameters) {
        phi = parameters.get(Wsa.PHI);
        lambda = parameters.get(Wsa.LAMBDA);
        rule = parameters.get(Wsa.STEP_RULE);
        length = parameters.get(Wsa.STEP);
    }

    /** Returns the step of the next iteration. */
    double next(RandomGenerator random) {
        iteration++;
        double change = phi * rule.factor(iteration);
        length *= random.nextDouble() < lambda ? 1 - change : 1 + change;
        length = Math.max(SHORTEST, Math.min(LONGEST, length));
        return length;
    }
}
