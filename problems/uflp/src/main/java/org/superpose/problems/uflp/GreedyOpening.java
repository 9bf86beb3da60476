package org.superpose.problems.uflp;

import java.util.Arrays;
import org.superpose.api.search.Construction;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;

/**
 * Opens the best single facility, and then the one that saves most for as long as one saves anything. A saving only
 * shrinks as others open, so an old one is a bound, and only the leader is priced again (Minoux, 1978).
 */
final class GreedyOpening implements Construction {
    @Override
    public void build(Solution into, Run run) {
        Arrays.fill(into.bits(), false);
        into.bits()[0] = true;
        run.evaluate(into);
        Walk walk = run.walkFrom(into);
        double[] savings = new double[into.bits().length];
        Arrays.fill(savings, Double.POSITIVE_INFINITY);
        savings[moveToBestSingle(walk, savings.length)] = 0;
        for (int leader = highest(savings); savings[leader] > 0; leader = highest(savings)) {
            savings[leader] = walk.current().objective() - walk.flip(leader).objective();
            if (savings[leader] > 0 && highest(savings) == leader) {
                walk.accept();
                savings[leader] = 0;
            }
        }
        into.copyFrom(walk.current());
    }

    private static int moveToBestSingle(Walk walk, int facilities) {
        int best = 0;
        for (int facility = 1; facility < facilities; facility++) {
            if (walk.flip(best, facility).objective() < walk.current().objective()) {
                walk.accept();
                best = facility;
            }
        }
        return best;
    }

    private static int highest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }
}
