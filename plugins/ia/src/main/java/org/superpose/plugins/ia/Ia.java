package org.superpose.plugins.ia;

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

/** The Ideology Algorithm. Its literal text does not optimise, so by default the radius shrinks over the run. */
@Extension
public final class Ia implements Algorithm {
    enum Radius {
        SHRINKING,
        FIXED
    }

    private static final int MOST_SAMPLES = 200_000;

    static final Parameter<Integer> PARTIES =
            Parameter.integer("parties", 5, "P, the number of parties").atLeast(1);
    static final Parameter<Integer> INDIVIDUALS = Parameter.integer(
                    "individuals", 150, "N, the members of all parties; each party needs at least 3")
            .atLeast(Party.LEAST_SIZE);
    static final Parameter<Double> REDUCTION = Parameter.real(
                    "reduction", 1e-6, "R, the last radius as a share of a party's slice; it sets the final accuracy")
            .above(0)
            .atMost(1);
    static final Parameter<Radius> RADIUS = Parameter.choice(
            "radius",
            Radius.SHRINKING,
            "shrinks from the slice's width as the budget is spent, or is fixed as printed");
    static final Parameter<Double> DESERTION = Parameter.real(
                    "desertion", 0.001, "T: a party's worst member leaves if it trails the next by more than this")
            .atLeast(0);
    static final Parameter<Integer> ITERATIONS = Parameter.integer(
                    "iterations", "ends the run after so many iterations (the paper has 30); if unset, the budget does")
            .atLeast(1);
    static final Parameter<Roulette> ROULETTE = Parameter.choice(
            "roulette",
            Roulette.RANK,
            "a leader weighs its samples 3:2:1, or by 1 / (1 + distance from the best value)");
    static final Parameter<Boolean> ELITISM =
            Parameter.flag("elitism", true, "a leader stays where it is rather than move to a worse sample");
    static final Parameter<Boolean> CONFINE =
            Parameter.flag("confine", false, "a party's samples are held inside its slice of the box");

    @Override
    public Description description() {
        return Description.of("ia", "Ideology algorithm: parties that sample around their members and leaders")
                .withParameters(List.of(PARTIES, INDIVIDUALS, REDUCTION, RADIUS, DESERTION))
                .withParameters(List.of(ITERATIONS, ROULETTE, ELITISM, CONFINE))
                .withNotes("""
                        Huan, Kulkarni, Kanesan, Huang and Abraham (2016), "Ideology algorithm: a socio-inspired \
                        optimization methodology". No known reading reproduces the paper's tables. With radius=fixed, \
                        the literal one, no point gets far from where it started. The parties start along the box's \
                        diagonal, which favours optima whose coordinates are all equal. An iteration costs about 860 \
                        evaluations, in large batches; give it 100,000 or more.""");
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public Parameters configure(Parameters parameters, Space space) {
        long parties = parameters.get(PARTIES);
        long individuals = parameters.get(INDIVIDUALS);
        if (individuals < parties * Party.LEAST_SIZE) {
            throw new InputException("ia needs at least " + Party.LEAST_SIZE + " individuals in each party: "
                    + parties * Party.LEAST_SIZE + " for " + parties + " parties, not " + individuals + ".");
        }
        if (individuals * (parties + 1) > MOST_SAMPLES) {
            throw new InputException("ia holds individuals * (parties + 1) samples at once, which must be at most "
                    + MOST_SAMPLES + ", not " + individuals * (parties + 1) + ".");
        }
        return parameters;
    }

    @Override
    public void search(Run run) {
        double limit =
                run.parameters().find(ITERATIONS).map(Integer::doubleValue).orElse(Double.POSITIVE_INFINITY);
        Society society = new Society(run);
        for (double done = 0; done < limit && run.isActive(); done++) {
            society.iterate(Math.max(run.progress(), done / limit));
        }
    }
}
