package org.superpose.plugins.auto;

import java.util.List;
import java.util.Map;
import org.superpose.api.search.Offer;
import org.superpose.api.search.Run;

/**
 * The plan for real vectors: an opening that descends fast, {@link Epochs} in which rivals search apart, and a polish.
 * A step whose member is missing is left out, and a member that has no step of its own is one more rival.
 */
final class RealPlan {
    private static final String SWEEPER = "coordinate-search";
    private static final String NEWTON = "sqp";
    private static final String STRATEGY = "cmaes";
    static final String EVOLUTION = "l-shade";

    static final List<String> MEMBERS = List.of(SWEEPER, NEWTON, STRATEGY, EVOLUTION);

    // Lengths, in evaluations per variable.
    private static final int SWEEPS = 10;
    private static final int SWEEPS_WITH_MANY_VARIABLES = 50;
    private static final int FIRST_STRATEGY = 90;
    private static final int SHORTEST_DESCENT = 25;
    private static final int ASSURED_DESCENT = 100;
    private static final int DESCENT_PATIENCE = 30;
    private static final int TOO_SHORT_FOR_EPOCHS = 100;
    private static final int SMALL_BUDGET = 300;

    private static final int MANY_VARIABLES = 50;
    private static final int LARGEST_CHEAP_MODEL = 12;

    private static final Map<String, ?> POLISH_SETTINGS = Map.of("sigma", 0.001, "restarts", "local", "margin", 0.2);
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

    RealPlan(Run run) {
        this.run = run;
        coalition = new Coalition(run);
        dimension = run.space().size();
    }

    void search() {
        coalition.ids().stream().filter(RealPlan::isLocal).forEach(id -> coalition.seat(id, Map.of()));
        sweep(Math.max(SWEEPS * dimension, run.remaining() / 2));
        List<Contender> rivals = coalition.ids().stream()
                .filter(id -> !isLocal(id))
                .map(id -> coalition.seat(id, settingsOf(id)))
                .toList();
        findBasin(Math.min(FIRST_STRATEGY * dimension, coalition.evaluationsLeft() - SHORTEST_DESCENT * dimension));
        descend(Math.max(ASSURED_DESCENT * dimension, coalition.evaluationsLeft() / 2));
        if (coalition.evaluationsLeft() < TOO_SHORT_FOR_EPOCHS * dimension) {
            findBasin(coalition.evaluationsLeft());
        }
        new Epochs(run, coalition, rivals).search();
        polish();
        coalition.spendTheRest();
    }

    private static boolean isLocal(String id) {
        return id.equals(SWEEPER) || id.equals(NEWTON);
    }

    private Map<String, ?> settingsOf(String id) {
        return switch (id) {
            case STRATEGY -> strategySettings();
            case EVOLUTION -> EVOLUTION_SETTINGS;
            default -> Map.of();
        };
    }

    private Map<String, ?> strategySettings() {
        boolean small = coalition.evaluationsLeft() <= SMALL_BUDGET * dimension;
        // A short run never gets to the races, so its first strategy must look further.
        double sigma = small ? 0.2 : 0.1;
        // The model's work grows with up to the sixth power of the dimension, and gains little in a long run.
        int model = small || dimension <= LARGEST_CHEAP_MODEL ? FIRST_STRATEGY : 0;
        return Map.of("sigma", sigma, "restarts", "races", "margin", 0.2, "model", model);
    }

    private void sweep(long mostEvaluations) {
        long length = dimension * (dimension > MANY_VARIABLES ? SWEEPS_WITH_MANY_VARIABLES : SWEEPS);
        step(SWEEPER, Math.min(length, mostEvaluations), Run.UNLIMITED);
    }

    /** The strategy sees past small dents that would stop a descent. Constraints or many variables make it too slow. */
    private void findBasin(long share) {
        if (run.constraints().isEmpty() && dimension <= MANY_VARIABLES) {
            step(STRATEGY, share, Run.UNLIMITED);
        }
    }

    private void descend(long mostEvaluations) {
        if (!run.offers(Offer.NOISE)) {
            // Even a long curved valley takes fewer gradients than this.
            long gradients = 10 * dimension + 200;
            step(NEWTON, Math.min(gradients * dimension, mostEvaluations), DESCENT_PATIENCE * (dimension + 3));
        }
    }

    private void polish() {
        sweep(coalition.evaluationsLeft() / 2);
        descend(Run.UNLIMITED);
        if (coalition.find(STRATEGY).isPresent()) {
            coalition.runAlone(coalition.seat(STRATEGY, POLISH_SETTINGS), Run.UNLIMITED, Run.UNLIMITED);
        }
    }

    private void step(String id, long share, long patience) {
        if (share > 0) {
            coalition.find(id).ifPresent(contender -> coalition.runAlone(contender, share, patience));
        }
    }
}
