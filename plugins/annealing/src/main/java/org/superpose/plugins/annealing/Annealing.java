package org.superpose.plugins.annealing;

import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.SpaceKind;

/** Simulated annealing that steers its temperature by the share of accepted moves, and learns which moves pay. */
@Extension
final class Annealing implements Algorithm {
    static final Parameter<Double> ACCEPTANCE = Parameter.real(
                    "acceptance", 0.2, "share of the worse neighbours taken at first; a small budget lowers it")
            .atLeast(0)
            .below(1);
    static final Parameter<Double> COOLING = Parameter.real(
                    "cooling", 100, "factor by which that share falls over the budget")
            .atLeast(1);

    @Override
    public Description description() {
        return Description.of(
                        "annealing",
                        "Simulated annealing that sets its own temperature and chooses its moves",
                        ACCEPTANCE,
                        COOLING)
                .withNotes("""
                        It cools once over the whole budget. The temperature follows a target for the share of accepted \
                        moves, so the objective's scale does not matter. Each kind of move is drawn more often the \
                        further it has lately moved the objective. It never leaves the feasible region once it is there.""");
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.BINARY, SpaceKind.PERMUTATION);
    }

    @Override
    public void search(Run run) {
        run.state(Cooling.class, Cooling::new).search();
    }
}
