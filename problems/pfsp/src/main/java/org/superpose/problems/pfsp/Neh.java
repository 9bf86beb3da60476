package org.superpose.problems.pfsp;

import java.util.Arrays;
import org.superpose.api.problem.Indices;
import org.superpose.api.search.Construction;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The start of Nawaz, Enscore and Ham (1983): insert the jobs, longest first, each at its best place. */
final class Neh implements Construction {
    private final int[] longestFirst;

    Neh(FlowShop shop) {
        longestFirst = Indices.byFalling(shop.times.length, job ->
                (double) Arrays.stream(shop.times[job]).sum());
    }

    @Override
    public void build(Solution into, Run run) {
        System.arraycopy(longestFirst, 0, into.order(), 0, longestFirst.length);
        run.evaluate(into);
        for (int length = 1; length < longestFirst.length; length++) {
            run.insertBest(into, length);
        }
    }
}
