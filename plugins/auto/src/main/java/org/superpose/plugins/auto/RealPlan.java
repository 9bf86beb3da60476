package org.superpose.plugins.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.superpose.api.search.Run;

/**
 * The plan for real vectors: a short opening, epochs in which the rivals search apart, and a polish. A part whose member
 * is missing is left out, and a member that has no part of its own is one more rival.
 */
final class RealPlan {
    private static final String SWEEPER = "coordinate-search";
    private static final String STRATEGY = "cmaes";
    private static final String EVOLUTION = "l-shade";

    static final List<String> MEMBERS = List.of(SWEEPER, STRATEGY, EVOLUTION);

    // Lengths in evaluations per variable.
    private static final int SWEEPS = 10;
    private static final int SWEEPS_WITH_MANY_VARIABLES = 50;
    private static final int OPENING = 100;
    private static final int SHORTEST_EPOCH = 1000;

    private static final int MANY_VARIABLES = 50;
    private static final int EPOCH_GROWTH = 3;
    private static final int LEADER_WEIGHT = 4;
    private static final double POLISH_SHARE = 0.05;

    private static final Map<String, ?> STRATEGY_SETTINGS = Map.of("sigma", 0.1, "restarts", "races", "model", OPENING);
    private static final Map<String, ?> POLISH_SETTINGS = Map.of("sigma", 0.001, "restarts", "local");
    private static final Map<String, ?> EVOLUTION_SETTINGS = Map.of(
            "sizing",
            "budget",
            "shrink",
            2,
            "elite",
            0.2,
            "archive",
            1,
            "weights",
            "distance",
            "terminal-cr",
            false,
            "restart",
            true,
            "repair",
            6);

    private final Run run;
    private final Coalition coalition;
    private final long dimension;
    private List<Contender> rivals = new ArrayList<>();

    RealPlan(Run run) {
        this.run = run;
        coalition = new Coalition(run);
        dimension = run.space().size();
    }

    void search() {
        sweep();
        for (String id : coalition.ids()) {
            switch (id) {
                case SWEEPER -> {}
                case STRATEGY -> rivals.add(coalition.seat(id, STRATEGY_SETTINGS));
                case EVOLUTION -> rivals.add(coalition.seat(id, EVOLUTION_SETTINGS));
                default -> rivals.add(coalition.seat(id, Map.of()));
            }
        }
        boolean shortAndConstrained = !run.constraints().isEmpty()
                && coalition.evaluationsLeft() + run.evaluations() < SHORTEST_EPOCH * dimension;
        if (shortAndConstrained && coalition.ids().contains(EVOLUTION)) {
            rival(EVOLUTION).ifPresent(evolution -> runAlone(evolution, run.remaining()));
        }
        rival(STRATEGY).ifPresent(strategy -> runAlone(strategy, Math.max(0, OPENING * dimension - run.evaluations())));
        runEpochs();
        if (coalition.ids().contains(STRATEGY) && rival(STRATEGY).isPresent()) {
            runAlone(coalition.seat(STRATEGY, POLISH_SETTINGS), run.remaining());
        }
        boolean useful = true;
        while (useful && run.isActive()) {
            useful = runAlone(coalition.leader(coalition.survivors(rivals)), run.remaining());
        }
    }

    private void sweep() {
        if (coalition.ids().contains(SWEEPER)) {
            long length = dimension > MANY_VARIABLES ? SWEEPS_WITH_MANY_VARIABLES : SWEEPS;
            runAlone(coalition.seat(SWEEPER, Map.of()), length * dimension);
        }
    }

    private Optional<Contender> rival(String id) {
        return rivals.stream()
                .filter(rival -> rival.id().equals(id) && !rival.isDropped())
                .findFirst();
    }

    private boolean runAlone(Contender contender, long share) {
        contender.assign(coalition.best(), share);
        return coalition.runRound(List.of(contender));
    }

    private void runEpochs() {
        long opening = run.evaluations();
        boolean last = false;
        for (int epoch = 0; !last; epoch++) {
            rivals = coalition.survivors(rivals);
            long spent = run.evaluations() - opening;
            long total = (long) ((1 - POLISH_SHARE) * (double) (spent + coalition.evaluationsLeft()));
            long end = total;
            while (end / EPOCH_GROWTH >= Math.max(SHORTEST_EPOCH * dimension, 2 * spent)) {
                end /= EPOCH_GROWTH;
            }
            last = end == total;
            int leader = epoch == 0 ? rivals.size() - 1 : rivals.indexOf(coalition.leader(rivals));
            long[] shares = Coalition.shares(
                    Math.max(0, end - spent), rivals.size(), leader, epoch == 0 && !last ? 1 : LEADER_WEIGHT);
            for (int i = 0; i < shares.length; i++) {
                Contender rival = rivals.get(i);
                rival.assign(rival.id().equals(EVOLUTION) ? null : rival.best(), shares[i]);
            }
            last |= !coalition.runRound(rivals);
        }
    }
}
