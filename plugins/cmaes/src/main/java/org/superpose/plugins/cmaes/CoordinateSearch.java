package org.superpose.plugins.cmaes;

import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.SpaceKind;

/** A search along one variable at a time, after Tseng and Chen's MTS-LS1. */
@Extension
final class CoordinateSearch implements Algorithm {
    static final Parameter<Double> STEP = Parameter.real("step", 0.4, "first step, as a share of each range")
            .above(0)
            .atMost(1);

    @Override
    public Description description() {
        return Description.of(
                        "coordinate-search", "Tries a step down and half a step up in each variable in turn", STEP)
                .withNotes("""
                        After the first local search of Tseng and Chen (2008), Multiple Trajectory Search for Large
                        Scale Global Optimization, but each variable has its own step, which is halved when both tries
                        fail. Without a given start it begins in the middle fifth of each range.
                        It gains fast with very few evaluations or very many variables, and stalls in a narrow valley
                        that follows no axis. It uses one thread.
                        """);
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public void search(Run run) {
        run.state(Sweeps.class, Sweeps::new).search();
    }
}
