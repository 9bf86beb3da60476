package org.superpose.plugins.auto;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/**
 * The main part of a search of real vectors: rounds that grow threefold, in which the leader gets most. The rivals are
 * not shown each other's points, so that they stay in different basins.
 */
final class Epochs {
    private static final int SHORTEST_PER_VARIABLE = 1000;
    private static final int GROWTH = 3;
    private static final int LEADER_WEIGHT = 4;
    private static final int POLISH_PER_VARIABLE = 30;

    /** With only a time limit, an epoch that was planned as the last may prove short. Up to here another follows. */
    private static final double LATE = 0.8;

    private final Run run;
    private final Coalition coalition;
    private final long shortest;
    private final long opening;
    private List<Contender> rivals;

    Epochs(Run run, Coalition coalition, List<Contender> rivals) {
        this.run = run;
        this.coalition = coalition;
        this.rivals = rivals;
        shortest = (long) SHORTEST_PER_VARIABLE * run.space().size();
        opening = run.evaluations();
    }

    /** Searches until only the polish is left. */
    void search() {
        boolean more = true;
        while (more) {
            rivals = coalition.survivors(rivals);
            long spent = run.evaluations() - opening;
            long total = withoutPolish(spent + coalition.evaluationsLeft());
            long end = nextEnd(spent, total);
            // Before the first estimate of the speed, one generation or so is enough to get it.
            long length = Math.max(end - spent, coalition.isTimed() ? POLISH_PER_VARIABLE : 0);
            boolean shortAndConstrained = total < shortest && !run.constraints().isEmpty();
            boolean useful = (shortAndConstrained && hasEvolution())
                    ? evolveAlone(length)
                    : compete(length, spent == 0, end == total);
            boolean unfinished = coalition.isTimed() ? run.progress() < LATE : end < total;
            more = useful && (unfinished || rivals.stream().anyMatch(Contender::isDropped));
        }
    }

    /** Keeps back a twentieth; of a small budget, enough for a descent, but at most a quarter. */
    private long withoutPolish(long evaluations) {
        long descent = (long) POLISH_PER_VARIABLE * run.space().size();
        return evaluations - Math.max(evaluations / 20, Math.min(evaluations / 4, descent));
    }

    /** Epochs end at the total, a third of it, a ninth and so on. A lone rival has nobody to be compared with. */
    private long nextEnd(long spent, long total) {
        long end = total;
        while (end / GROWTH >= Math.max(shortest, 2 * spent) && (rivals.size() > 1 || coalition.isTimed())) {
            end /= GROWTH;
        }
        return end;
    }

    private boolean hasEvolution() {
        return coalition.find(RealPlan.EVOLUTION).isPresent();
    }

    /** In a short run with constraints, nothing keeps up with the member that repairs its points. */
    private boolean evolveAlone(long length) {
        return coalition.runAlone(coalition.find(RealPlan.EVOLUTION).orElseThrow(), length, Run.UNLIMITED);
    }

    private boolean compete(long length, boolean first, boolean last) {
        Contender favourite =
                first ? coalition.find(RealPlan.EVOLUTION).orElse(rivals.get(0)) : coalition.leader(rivals);
        boolean biased = !first || (last && hasEvolution());
        long[] shares = Coalition.shares(length, rivals.size(), rivals.indexOf(favourite), biased ? LEADER_WEIGHT : 1);
        for (int i = 0; i < shares.length; i++) {
            rivals.get(i).assign(startOf(rivals.get(i)), shares[i]);
        }
        return coalition.runRound(rivals);
    }

    /** A population that starts afresh is drawn too early to a good point that it is given. */
    private @Nullable Solution startOf(Contender rival) {
        if (rival.id().equals(RealPlan.EVOLUTION)) {
            return null;
        }
        return rival.best().isFailed() ? coalition.best() : rival.best();
    }
}
