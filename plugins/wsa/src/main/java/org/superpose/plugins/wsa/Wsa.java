package org.superpose.plugins.wsa;

import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** The Weighted Superposition Attraction algorithm. */
@Extension
public final class Wsa implements Algorithm {
    enum Scale {
        ABSOLUTE,
        SIGNED
    }

    enum Acceptance {
        ALWAYS,
        BETTER
    }

    enum Start {
        UNIFORM,
        FEASIBLE
    }

    static final Parameter<Integer> AGENTS = Parameter.integer("agents", 20, "N, the number of agents")
            .atLeast(2)
            .atMost(100_000);
    static final Parameter<Double> TAU = Parameter.real("tau", 0.8, "the agent of rank i has the weight i^-tau")
            .atLeast(0)
            .atMost(50);
    static final Parameter<Double> STEP = Parameter.real("step", 0.035, "the first step, as a share of each coordinate")
            .above(0);
    static final Parameter<Double> PHI = Parameter.real("phi", 0.001, "share by which an iteration changes the step")
            .atLeast(0)
            .below(1);
    static final Parameter<Double> LAMBDA = Parameter.real("lambda", 0.75, "chance that the step shrinks")
            .atLeast(0)
            .atMost(1);
    static final Parameter<Superposition> SUPERPOSITION = Parameter.choice(
            "superposition", Superposition.MEAN, "the target: as in the text, the worked example, or the listing");
    static final Parameter<StepRule> STEP_RULE = Parameter.choice(
            "step-rule",
            StepRule.CONSTANT,
            "factor of phi in iteration t: 1, e^(t/(t-1)), e^(-t/(t+1)) or e^(t/(t+1))");
    static final Parameter<Scale> SCALE = Parameter.choice(
            "scale", Scale.ABSOLUTE, "a move is the step times the coordinate's absolute or signed value");
    static final Parameter<Acceptance> ACCEPTANCE =
            Parameter.choice("acceptance", Acceptance.ALWAYS, "which moves an agent keeps");
    static final Parameter<Start> START = Parameter.choice(
            "start", Start.UNIFORM, "feasible redraws each agent until it is feasible, at the budget's cost");

    @Override
    public Description description() {
        return Description.of("wsa", "Weighted superposition attraction, a swarm that is pulled toward the origin")
                .withParameters(List.of(AGENTS, TAU, STEP, PHI, LAMBDA))
                .withParameters(List.of(SUPERPOSITION, STEP_RULE, SCALE, ACCEPTANCE, START))
                .withNotes("""
                        Baykasoglu and Akpinar (2015), "Weighted Superposition Attraction (WSA)", parts 1 and 2. Agents \
                        step towards a mix of the whole swarm that is weighted by rank.

                        WSA is pulled toward the origin. A step is a fraction of the coordinate, so a coordinate never \
                        changes sign, and agents on the far side of zero shrink towards it for ever. Its exact zeros on \
                        functions whose optimum is the origin measure this pull, not the search: expect it to do badly \
                        on shifted functions and on the CEC suites.

                        It is useful on boxes that lie on one side of zero. For design problems take agents=100, \
                        tau=1.5, step=0.1, phi=0.003 and 500,000 evaluations.""");
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public Parameters configure(Parameters parameters, Space space) {
        double limit = 1 / parameters.get(STEP_RULE).greatestFactor();
        if (parameters.get(PHI) >= limit) {
            throw new InputException("with this step-rule, phi of wsa must be below " + Numbers.exact(limit)
                    + ", or the step would turn negative.");
        }
        return parameters;
    }

    @Override
    public void search(Run run) {
        Swarm swarm = new Swarm(run);
        while (run.isActive()) {
            swarm.iterate();
        }
    }
}
