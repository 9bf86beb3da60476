package org.superpose.plugins.wsar;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** The controller of p-WSAR on its own. */
@Extension
public final class Wsar implements Algorithm {
    @Override
    public Description description() {
        return Description.of("wsar", "Weighted superposition attraction and repulsion")
                .withParameters(Settings.all(20))
                .withNotes("""
                        From the thesis "Coalition of metaheuristics through parallel computing for solving complex \
                        optimization problems", which calls it bWSA on bits and cWSA on permutations. Solutions move \
                        towards a mix of the best ones and away from a mix of the worst. On real vectors the moves \
                        depend on where the origin lies. p-wsar adds local search, and is usually better.""");
    }

    @Override
    public Parameters configure(Parameters parameters, Space space) {
        Parameters configured = Settings.configure(parameters, space);
        return space.kind() == SpaceKind.BINARY && !parameters.isGiven(Settings.ACCEPTANCE)
                ? configured.with(Settings.ACCEPTANCE, Acceptance.ALWAYS)
                : configured;
    }

    @Override
    public void search(Run run) {
        Controller controller = new Controller(run);
        while (run.isActive()) {
            controller.iterate();
        }
    }
}
