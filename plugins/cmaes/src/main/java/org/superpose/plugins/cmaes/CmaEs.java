package org.superpose.plugins.cmaes;

import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** Hansen's covariance matrix adaptation evolution strategy, with restarts. */
@Extension
final class CmaEs implements Algorithm {
    /** How much of the covariance matrix is learnt. */
    enum Shape {
        FULL,
        DIAGONAL
    }

    /** What follows when a strategy has converged or stalled. */
    enum Restarts {
        IPOP,
        LOCAL,
        RACES
    }

    private static final int LARGEST_FULL_BY_DEFAULT = 100;
    private static final int LARGEST_FULL = 3000;

    static final Parameter<Double> SIGMA = Parameter.real("sigma", 0.3, "first step size, as a share of each range")
            .above(0)
            .atMost(Strategy.WIDEST_SPREAD);
    static final Parameter<Integer> POPULATION = Parameter.integer(
                    "population", "samples in a generation of the first strategy; if unset, 4 + 3 ln(variables)")
            .atLeast(4)
            .atMost(100_000);
    static final Parameter<Shape> COVARIANCE = Parameter.choice(
            "covariance", Shape.class, "what is learnt; if unset, full up to 100 variables and diagonal above");
    static final Parameter<Restarts> RESTARTS = Parameter.choice(
            "restarts",
            Restarts.IPOP,
            "ipop doubles the population, local starts again at the best point, races picks among 27 starts");
    static final Parameter<Integer> MODEL = Parameter.integer(
                    "model",
                    0,
                    "evaluations per variable during which a quadratic model proposes one sample a generation")
            .atLeast(0);

    static final Parameter<Double> MARGIN = Parameter.real(
                    "margin", 0, "least deviation of a discrete variable, as a share of the gap between its values")
            .atLeast(0)
            .atMost(0.5);

    @Override
    public Description description() {
        return Description.of("cmaes", "Covariance matrix adaptation evolution strategy, with restarts")
                .withParameters(List.of(SIGMA, POPULATION, COVARIANCE, RESTARTS, MODEL, MARGIN))
                .withNotes("""
                        Hansen (2016), The CMA Evolution Strategy: A Tutorial, with the active update, and the restarts
                        of Auger and Hansen (2005). It samples with a Cholesky factor (Krause, Arbones and Igel 2016).
                        covariance=diagonal is the separable form of Ros and Hansen (2008), whose cost is linear.
                        A sample outside the box is mirrored into it for evaluation. A generation is one batch.
                        It is the choice for ill-conditioned functions whose variables interact.
                        The model, after Hansen's lq-CMA-ES (2019), saves evaluations on smooth functions and costs
                        time. It is left out with constraints and above 50 variables. margin=0.2 keeps discrete variables
                        from freezing while the continuous ones converge.
                        """);
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public Parameters configure(Parameters parameters, Space space) {
        int dimension = new UnitCube(space.asReal()).dimension();
        Shape shape =
                parameters.find(COVARIANCE).orElse(dimension <= LARGEST_FULL_BY_DEFAULT ? Shape.FULL : Shape.DIAGONAL);
        if (shape == Shape.FULL && dimension > LARGEST_FULL) {
            throw new InputException("covariance=full of cmaes takes at most %s variables, not %s. Use diagonal."
                    .formatted(LARGEST_FULL, dimension));
        }
        int population = parameters.find(POPULATION).orElse(4 + (int) (3 * StrictMath.log(dimension)));
        return parameters.with(COVARIANCE, shape).with(POPULATION, population);
    }

    @Override
    public void search(Run run) {
        run.state(RestartingSearch.class, RestartingSearch::new).search();
    }
}
