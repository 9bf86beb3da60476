package org.superpose.plugins.ssbma;

import java.util.function.DoubleSupplier;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Accepts a neighbour that is worse than the current solution by less than a threshold. */
@Extension
public final class ThresholdAccepting implements Algorithm {
    private static final Setting THRESHOLD =
            Setting.of("threshold", "the first threshold, in units of the objective", 2, 10);
    private static final Setting RATE = Cooling.rate("threshold", 0.8, 0.99);

    @Override
    public Description description() {
        return Searcher.describe(
                "ta",
                "Threshold accepting: takes neighbours that are worse by less than a falling threshold",
                THRESHOLD.parameter(),
                RATE.parameter());
    }

    @Override
    public void search(Run run) {
        Searcher.search(run, ThresholdAccepting::newAcceptance);
    }

    private static Acceptance newAcceptance(Run run) {
        DoubleSupplier thresholds = THRESHOLD.drawsFor(run);
        return new Cooling(run, RATE) {
            @Override
            double firstTolerance(Solution start) {
                return thresholds.getAsDouble();
            }

            @Override
            boolean tolerates(Solution neighbour, Solution current, Solution best, double threshold) {
                return run.difference(neighbour, current) < threshold;
            }
        };
    }
}
