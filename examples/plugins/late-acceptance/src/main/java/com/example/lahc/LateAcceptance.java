package com.example.lahc;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Move;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;

/** Burke and Bykov's late acceptance hill climbing: a neighbour need only match what was current some steps ago. */
@Extension
public final class LateAcceptance implements Algorithm {
    private static final Parameter<Integer> HISTORY = Parameter.integer("history", 1000, "steps that it looks back")
            .atLeast(1)
            .atMost(1_000_000);
    private static final Parameter<List<String>> MOVES = Parameter.moves(
            "moves", List.of("uniform-step", "flip-or-exchange", "inversion", "insertion"), "neighbours to try");

    @Override
    public Description description() {
        return Description.of("late-acceptance", "Accepts what is no worse than an earlier solution", HISTORY, MOVES);
    }

    @Override
    public void search(Run run) {
        Move move = run.move(MOVES);
        Walk walk = run.walkFrom(run.firstSolution());
        // Whole solutions rather than their values, so that any constraint handler can compare them.
        Solution[] history = run.newSolutions(run.parameters().get(HISTORY));
        for (Solution past : history) {
            past.copyFrom(walk.current());
        }
        for (int slot = 0; run.isActive(); slot = (slot + 1) % history.length) {
            Solution neighbour = walk.propose(move);
            if (run.compare(neighbour, history[slot]) < 0 || run.compare(neighbour, walk.current()) <= 0) {
                walk.accept();
            }
            if (run.compare(walk.current(), history[slot]) < 0) {
                history[slot].copyFrom(walk.current());
            }
        }
    }
}
