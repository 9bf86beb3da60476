package org.superpose.plugins.de;

import java.util.Optional;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Decides how many individuals L-SHADE starts with. */
final class FirstPopulation {
    private static final int PER_VARIABLE = 18;
    private static final double PER_ROOT_OF_BUDGET = 0.7;
    private static final int LEAST = 8;
    private static final int MOST_NUMBERS = 500_000;
    private static final int MOST_INDIVIDUALS = 10_000;
    private static final double TIME_SPENT_ON_TIMING = 0.005;

    private FirstPopulation() {}

    /** Returns the size for what is left of the run. */
    static int size(Run run) {
        int dimension = run.space().size();
        Optional<Integer> given = run.parameters().find(LShade.POPULATION);
        if (given.isPresent()) {
            return given.get();
        }
        double wanted = run.parameters().get(LShade.SIZING) == LShade.Sizing.DIMENSION
                ? (double) PER_VARIABLE * dimension
                : PER_ROOT_OF_BUDGET * Math.sqrt(evaluationsLeft(run));
        return (int) Math.max(LEAST, Math.min(wanted, Math.min(MOST_INDIVIDUALS, MOST_NUMBERS / dimension)));
    }

    /** Under a time limit, this is an estimate from the speed so far, for which it may evaluate random points. */
    private static double evaluationsLeft(Run run) {
        if (run.remaining() == Run.UNLIMITED && run.evaluations() == 0) {
            Solution[] batch = run.firstPopulation(LEAST);
            while (run.progress() < TIME_SPENT_ON_TIMING && run.evaluations() < MOST_NUMBERS) {
                for (Solution solution : batch) {
                    run.randomize(solution);
                }
                run.evaluate(batch);
            }
        }
        return (double) run.expectedRemaining();
    }
}
