package org.superpose.problems.pfsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.superpose.api.search.Construction;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The start of Nawaz, Enscore and Ham (1983): insert the jobs, longest first, each at its best place. */
final class Neh implements Construction {
    private final int[] longestFirst;

    Neh(FlowShop shop) {
        long[] totals = Arrays.stream(shop.times)
                .mapToLong(job -> Arrays.stream(job).sum())
                .toArray();
        longestFirst = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.comparingLong(job -> -totals[job]))
                .mapToInt(Integer::intValue)
                .toArray();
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
