package org.superpose.plugins.auto;

import java.util.List;
import java.util.Map;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The plan for bits and permutations: ever longer rounds from the best solution, most of each for the last winner. */
final class DiscretePlan {
    static final List<String> MEMBERS = List.of("iterated-greedy", "tabu", "ga");

    private static final int FIRST_ROUND_PER_ELEMENT = 100;
    private static final int LEADER_WEIGHT = 3;

    private final Run run;
    private final Coalition coalition;

    DiscretePlan(Run run) {
        this.run = run;
        coalition = new Coalition(run);
    }

    void search() {
        List<Contender> rivals =
                coalition.ids().stream().map(id -> coalition.seat(id, Map.of())).toList();
        long length = (long) FIRST_ROUND_PER_ELEMENT * run.space().size();
        int weight = 1;
        boolean useful = true;
        while (useful && run.isActive()) {
            rivals = coalition.survivors(rivals);
            int leader = rivals.indexOf(coalition.leader(rivals));
            long[] shares = Coalition.shares(Math.min(length, run.remaining()), rivals.size(), leader, weight);
            Solution start = coalition.best();
            for (int i = 0; i < shares.length; i++) {
                rivals.get(i).assign(start, shares[i]);
            }
            useful = coalition.runRound(rivals);
            length = Math.max(length, run.evaluations() / 2);
            weight = LEADER_WEIGHT;
        }
        coalition.spendTheRest();
    }
}
