package org.superpose.plugins.wsar;

import java.util.List;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** The parameters of the controller, which {@code wsar} and {@code p-wsar} share. */
final class Settings {
    static final Parameter<Integer> SOLUTIONS = Parameter.integer("solutions", "NS, the number of solutions")
            .atLeast(2)
            .atMost(10_000);
    static final Parameter<Double> TAU = Parameter.real("tau", 0.8, "the solution of rank i has the weight i^-tau")
            .atLeast(0)
            .atMost(50);
    static final Parameter<Acceptance> ACCEPTANCE = Parameter.choice(
            "acceptance", Acceptance.NOT_WORSE, "which moves are kept; wsar on bits defaults to always");
    static final Parameter<Double> STEP = Parameter.real(
                    "step", "first step of the random walk; if unset, 0.035 of a real value, or 0.5 of the bits")
            .above(0)
            .atMost(1);
    static final Parameter<Double> PHI = Parameter.real(
                    "phi", "change of that step in an iteration; if unset, 0.001 for reals and 0.01 for bits")
            .atLeast(0)
            .below(1);
    static final Parameter<Double> LAMBDA = Parameter.real("lambda", 0.75, "reals: chance that the step shrinks")
            .atLeast(0)
            .atMost(1);
    static final Parameter<Double> CROSSOVER = Parameter.real(
                    "crossover", 0.8, "bits: chance that a bit takes the superposition's value")
            .atLeast(0)
            .atMost(1);
    static final Parameter<Double> ETA = Parameter.real("eta", 1.5, "permutations: exponent of the Levy step")
            .atLeast(0.1)
            .atMost(10);
    static final Parameter<List<String>> MOVES = Parameter.moves(
            "moves",
            List.of(
                    "swap",
                    "two-block-swap",
                    "three-block-swap",
                    "inversion",
                    "insertion",
                    "block-insertion",
                    "ejection-chain"),
            "permutations: moves of the random walk; if given to p-wsar, also its members' moves in any space");

    private Settings() {}

    static List<Parameter<?>> all(int defaultSolutions) {
        return List.of(
                SOLUTIONS.withDefault(defaultSolutions), TAU, ACCEPTANCE, STEP, PHI, LAMBDA, CROSSOVER, ETA, MOVES);
    }

    /** Fills in the defaults that depend on the space. */
    static Parameters configure(Parameters parameters, Space space) {
        if (space.kind() == SpaceKind.PERMUTATION) {
            return parameters;
        }
        boolean binary = space.kind() == SpaceKind.BINARY;
        return parameters
                .with(STEP, parameters.find(STEP).orElse(binary ? 0.5 : 0.035))
                .with(PHI, parameters.find(PHI).orElse(binary ? 0.01 : 0.001));
    }
}
