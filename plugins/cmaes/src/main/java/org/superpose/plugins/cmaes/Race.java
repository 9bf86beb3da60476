package org.superpose.plugins.cmaes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Successive halving (Karnin, Koren and Somekh 2013) among small strategies that start all over the space. */
final class Race {
    static final int POPULATION = 6;
    private static final double SIGMA = 0.05;
    private static final int[] RUNNERS_BY_STAGE = {27, 9, 3, 1};
    private static final int[] EVALUATIONS_PER_VARIABLE_BY_STAGE = {10, 30, 70, 150};

    private final Run run;
    private final int dimension;
    private final Rates rates;
    private final Strategy[] runners = new Strategy[RUNNERS_BY_STAGE[0]];
    private final Solution centre;
    private int stage = RUNNERS_BY_STAGE.length;

    Race(Run run, UnitCube cube, Rates rates) {
        this.run = run;
        this.rates = rates;
        dimension = cube.dimension();
        centre = run.newSolution();
        Arrays.setAll(runners, i -> new Strategy(run, cube, rates));
    }

    void start() {
        for (Strategy runner : runners) {
            run.randomize(centre);
            runner.start(centre, SIGMA, rates);
        }
        stage = 0;
    }

    /** Returns the strategy whose turn it is, or null when the race is over. */
    @Nullable
    Strategy nextRunner() {
        for (; stage < RUNNERS_BY_STAGE.length; stage++) {
            long allowance = (long) EVALUATIONS_PER_VARIABLE_BY_STAGE[stage] * dimension;
            for (int i = 0; i < RUNNERS_BY_STAGE[stage]; i++) {
                if (!runners[i].isStopped() && runners[i].evaluations() < allowance) {
                    return runners[i];
                }
            }
            sortRunners(RUNNERS_BY_STAGE[stage]);
        }
        return null;
    }

    /** Sorts by insertion, as a handler's order need not be the total order that the library's sort insists on. */
    private void sortRunners(int count) {
        for (int i = 1; i < count; i++) {
            Strategy runner = runners[i];
            int place = i;
            for (; place > 0 && run.compare(runner.best(), runners[place - 1].best()) < 0; place--) {
                runners[place] = runners[place - 1];
            }
            runners[place] = runner;
        }
    }
}
