package org.superpose.plugins.ssbma;

import java.util.function.DoubleSupplier;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Accepts a neighbour that is worse than the best solution by less than a margin. */
@Extension
public final class GreatDeluge implements Algorithm {
    private static final Setting LEVEL = Setting.of(
                    "level", "the first margin is 1 - level times the start's absolute objective", 0.8, 0.9)
            .atMost(1);
    private static final Setting RATE = Cooling.rate("margin", 0.9, 0.99);

    @Override
    public Description description() {
        return Searcher.describe(
                "gd",
                "Great deluge: takes neighbours within a falling margin of the best",
                LEVEL.parameter(),
                RATE.parameter());
    }

    @Override
    public void search(Run run) {
        Searcher.search(run, GreatDeluge::newAcceptance);
    }

    private static Acceptance newAcceptance(Run run) {
        DoubleSupplier levels = LEVEL.drawsFor(run);
        return new Cooling(run, RATE) {
            @Override
            double firstTolerance(Solution start) {
                return (1 - levels.getAsDouble()) * magnitude(start);
            }

            @Override
            boolean tolerates(Solution neighbour, Solution current, Solution best, double margin) {
                return run.difference(neighbour, best) < margin;
            }
        };
    }
}
