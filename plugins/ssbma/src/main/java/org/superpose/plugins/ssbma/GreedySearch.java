package org.superpose.plugins.ssbma;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;

/** Plain descent. */
@Extension
public final class GreedySearch implements Algorithm {
    @Override
    public Description description() {
        return Searcher.describe("gs", "Greedy search: moves to better neighbours only");
    }

    @Override
    public void search(Run run) {
        Searcher.search(run, Acceptance::ofBetter);
    }
}
