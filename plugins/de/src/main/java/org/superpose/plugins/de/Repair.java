package org.superpose.plugins.de;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/**
 * Moves infeasible trials onto the constraints by Newton steps, after Takahama and Sakai (2006). The trials share one
 * Jacobian, measured at the best individual, and move in waves so that each wave is one batch.
 */
final class Repair {
    private static final double DIFFERENCE = 1e-7;
    private static final int WIDEST_WAVE = 32;
    private static final int MOST_NUMBERS = 1 << 19;

    private final Run run;
    private final RealSpace space;
    private final int mostSteps;
    private final int[] movable;

    /** By constraint and variable, with each variable's range as its unit. A discrete variable's column is 0. */
    private final double[][] jacobian;

    private final Solution measuredAt;
    private final Solution[] wave;
    private final Descent[] descents;
    private long nextMeasurement;

    Repair(Run run, int mostSteps) {
        this.run = run;
        this.mostSteps = mostSteps;
        space = run.space().asReal();
        movable = movable(space);
        jacobian = new double[run.constraints().size()][space.size()];
        measuredAt = run.newSolution();
        wave = run.newSolutions(Math.min(WIDEST_WAVE, MOST_NUMBERS / (jacobian.length * space.size())));
        ShortestMove solver = new ShortestMove(space.size());
        descents = new Descent[wave.length];
        Arrays.setAll(descents, i -> new Descent(run, solver));
    }

    /** Tells whether repair is asked for, has something to move, and fits in memory. */
    static boolean isUseful(Run run) {
        long numbers = (long) run.constraints().size() * run.space().size();
        return run.parameters().get(LShade.REPAIR) > 0
                && numbers > 0
                && numbers <= MOST_NUMBERS
                && movable(run.space().asReal()).length > 0;
    }

    private static int[] movable(RealSpace space) {
        return IntStream.range(0, space.size())
                .filter(j -> !space.variables().get(j).isDiscrete() && space.upper(j) > space.lower(j))
                .toArray();
    }

    /** Replaces each infeasible trial by the least violating point on its way. */
    void apply(Solution[] trials, int count, Solution best) {
        int waiting = 0;
        boolean measured = false;
        for (int i = 0; i < count; i++) {
            if (trials[i].isFeasible() || trials[i].isFailed()) {
                continue;
            }
            if (!measured) {
                measureAt(best);
                measured = true;
            }
            descents[waiting++].start(trials[i], jacobian);
            if (waiting == descents.length) {
                descend(waiting);
                waiting = 0;
            }
        }
        descend(waiting);
    }

    /** Takes forward differences, unless they would cost more than was spent since the last ones. */
    private void measureAt(Solution best) {
        boolean known = !measuredAt.isFailed() && Arrays.equals(best.reals(), measuredAt.reals());
        if (known || best.isFailed() || run.evaluations() < nextMeasurement) {
            return;
        }
        measuredAt.copyFrom(best);
        for (int from = 0; from < movable.length; from += wave.length) {
            int count = Math.min(wave.length, movable.length - from);
            for (int k = 0; k < count; k++) {
                int j = movable[from + k];
                wave[k].copyFrom(best);
                wave[k].reals()[j] = space.clamp(j, best.reals()[j] + differenceAt(best, j) * width(j));
            }
            run.evaluate(wave, count);
            for (int k = 0; k < count; k++) {
                int j = movable[from + k];
                for (int c = 0; c < jacobian.length; c++) {
                    double slope = (wave[k].constraint(c) - best.constraint(c)) / differenceAt(best, j);
                    jacobian[c][j] = Double.isFinite(slope) && !wave[k].isFailed() ? slope : 0;
                }
            }
        }
        nextMeasurement = run.evaluations() + movable.length;
    }

    private double differenceAt(Solution solution, int j) {
        return solution.reals()[j] - space.lower(j) < width(j) / 2 ? DIFFERENCE : -DIFFERENCE;
    }

    private double width(int j) {
        return space.upper(j) - space.lower(j);
    }

    private void descend(int count) {
        int moving = count;
        for (int step = 0; step < mostSteps && moving > 0; step++) {
            int proposed = 0;
            for (int i = 0; i < moving; i++) {
                if (descents[i].propose(wave[proposed])) {
                    swapDescents(i, proposed++);
                }
            }
            if (proposed > 0) {
                run.evaluate(wave, proposed);
            }
            moving = 0;
            for (int i = 0; i < proposed; i++) {
                if (descents[i].accept(wave[i])) {
                    swapDescents(i, moving++);
                }
            }
        }
    }

    private void swapDescents(int first, int second) {
        Descent held = descents[first];
        descents[first] = descents[second];
        descents[second] = held;
    }
}
