package org.superpose.plugins.ssbma;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Space;

/** The baseline that every other algorithm should beat. */
@Extension
public final class RandomSearch implements Algorithm {
    @Override
    public Description description() {
        return Description.of("rs", "Random search: draws every point uniformly", Searcher.PATIENCE)
                .withNotes("A baseline, and a member of p-wsar. Its patience matters only inside a coalition.");
    }

    @Override
    public void search(Run run) {
        run.state(Searcher.class, RandomSearch::newSearcher).search();
    }

    private static Searcher newSearcher(Run run) {
        Space space = run.space();
        return new Searcher(run, (point, step, random) -> space.randomize(point, random), Acceptance.ofBetter(run));
    }
}
