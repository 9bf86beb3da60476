package org.superpose.plugins.de;

import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.SpaceKind;

/** Tanabe and Fukunaga's L-SHADE. The defaults are the paper's; the other values are later variants. */
@Extension
final class LShade implements Algorithm {
    /** What decides the size of the first population. */
    enum Sizing {
        DIMENSION,
        BUDGET
    }

    /** What a successful trial's f and cr are weighted by. */
    enum Weights {
        IMPROVEMENT,
        DISTANCE
    }

    static final int LAST_POPULATION = 4;

    static final Parameter<Integer> POPULATION = Parameter.integer(
                    "population", "size of the first population; if unset, sizing decides")
            .atLeast(LAST_POPULATION)
            .atMost(100_000);
    static final Parameter<Sizing> SIZING = Parameter.choice(
            "sizing", Sizing.DIMENSION, "first population: 18 per variable, or 0.7 times the root of the budget");
    static final Parameter<Double> SHRINK = Parameter.real(
                    "shrink", 1, "the population falls to 4 as this power of the budget left; 0 keeps its size")
            .atLeast(0);
    static final Parameter<Double> ELITE = Parameter.real(
                    "elite", 0.11, "share of the population that mutants move towards (p)")
            .above(0)
            .atMost(1);
    static final Parameter<Double> ARCHIVE = Parameter.real(
                    "archive", 2.6, "beaten parents kept, as a multiple of the population")
            .atLeast(0)
            .atMost(10);
    static final Parameter<Integer> MEMORY = Parameter.integer("memory", 6, "generations of f and cr remembered (H)")
            .atLeast(1)
            .atMost(10_000);
    static final Parameter<Weights> WEIGHTS =
            Parameter.choice("weights", Weights.IMPROVEMENT, "what weights a successful trial's f and cr");
    static final Parameter<Boolean> TERMINAL_CR =
            Parameter.flag("terminal-cr", true, "whether a remembered cr that reaches 0 stays there");
    static final Parameter<Boolean> RESTART =
            Parameter.flag("restart", false, "whether to start again when all individuals are equally good");
    static final Parameter<Integer> REPAIR = Parameter.integer(
                    "repair", 0, "most Newton steps that move an infeasible trial towards the constraints")
            .atLeast(0)
            .atMost(100);

    @Override
    public Description description() {
        return Description.of("l-shade", "Differential evolution that adapts itself and shrinks its population")
                .withParameters(List.of(
                        POPULATION, SIZING, SHRINK, ELITE, ARCHIVE, MEMORY, WEIGHTS, TERMINAL_CR, RESTART, REPAIR))
                .withNotes("""
                        Tanabe and Fukunaga (2014), IEEE Congress on Evolutionary Computation, 1658-1665.
                        The defaults are the paper's, and suit about 10,000 evaluations per variable; with fewer, set
                        sizing=budget. Unless population is set, it holds at most 500,000 numbers.
                        weights=distance follows Viktorin and others (2019). repair follows Takahama and Sakai (2006),
                        with Broyden's update. It wants smooth constraints, and its evaluations count.
                        """);
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public void search(Run run) {
        new ShadeSearch(run).search();
    }
}
