package org.superpose.plugins.ssbma;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Move;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;

/** The loop of all five searchers: descend until patience runs out, then restart or report to the coalition. */
final class Searcher {
    private static final int LEAST_PATIENCE = 250;
    private static final int MOST_PATIENCE = 1000;

    private static final Parameter<List<String>> MOVES = Parameter.moves(
            "moves",
            List.of("uniform-step", "flip-or-exchange", "swap", "insertion"),
            "neighbours, chosen uniformly among those that suit the space");
    static final Parameter<Integer> PATIENCE = Parameter.integer(
                    "patience",
                    "neighbours without a new best that end a descent; if unset, the coalition's, or drawn from "
                            + LEAST_PATIENCE + " to " + MOST_PATIENCE)
            .atLeast(1);

    private final Run run;
    private final Move move;
    private final Acceptance acceptance;
    private final Optional<Integer> fixedPatience;
    private final Solution best;

    Searcher(Run run, Move move, Acceptance acceptance) {
        this.run = run;
        this.move = move;
        this.acceptance = acceptance;
        fixedPatience = run.parameters().find(PATIENCE);
        best = run.newSolution();
    }

    /** Describes a searcher that takes its neighbours from the moves. */
    static Description describe(String id, String summary, Parameter<?>... own) {
        return Description.of(id, summary, own)
                .withParameters(List.of(MOVES, PATIENCE))
                .withNotes("""
                        A member of p-wsar, with the settings of that thesis. Alone, it restarts from a random point, \
                        with newly drawn settings, whenever its patience runs out.""");
    }

    /** Searches among the neighbours that the moves make. A member keeps its searcher from round to round. */
    static void search(Run run, Function<Run, Acceptance> rule) {
        run.state(Searcher.class, same -> new Searcher(run, run.move(MOVES), rule.apply(run)))
                .search();
    }

    void search() {
        if (!run.copyStart(best)) {
            restart();
        }
        descend();
        while (run.patience() == Run.UNLIMITED && run.isActive()) {
            restart();
            descend();
        }
    }

    private void restart() {
        run.randomize(best);
        run.evaluate(best);
    }

    private void descend() {
        long patience = drawPatience();
        acceptance.begin(best);
        Walk walk = run.walkFrom(best);
        long sinceImprovement = 0;
        while (sinceImprovement < patience && run.isActive()) {
            Solution neighbour = walk.propose(move);
            boolean accepted = acceptance.accepts(neighbour, walk.current(), best);
            int order = run.compare(neighbour, best);
            if (order <= 0) {
                best.copyFrom(neighbour);
            }
            sinceImprovement = order < 0 ? 0 : sinceImprovement + 1;
            if (accepted) {
                walk.accept();
            }
        }
    }

    private long drawPatience() {
        if (fixedPatience.isPresent()) {
            return fixedPatience.get();
        }
        return run.patience() == Run.UNLIMITED
                ? run.random().nextInt(LEAST_PATIENCE, MOST_PATIENCE + 1)
                : run.patience();
    }
}
