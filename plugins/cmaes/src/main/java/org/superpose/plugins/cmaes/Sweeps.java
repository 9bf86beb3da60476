package org.superpose.plugins.cmaes;

import java.util.Arrays;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** One run of {@link CoordinateSearch}. In a coalition it keeps its steps and its place from round to round. */
final class Sweeps {
    private static final double LEAST_STEP = 1e-15;
    private static final double MIDDLE_SHARE = 0.2;
    private static final int EVALUATIONS_PER_ITERATION = 100;

    private final Run run;
    private final UnitCube cube;
    private final double firstStep;
    private final double[] steps;
    private final Solution current;
    private final Solution trial;
    private final Solution[] population;
    private int axis;

    Sweeps(Run run) {
        this.run = run;
        cube = new UnitCube(run.space().asReal());
        firstStep = run.parameters().get(CoordinateSearch.STEP);
        steps = new double[cube.dimension()];
        Arrays.fill(steps, firstStep);
        current = run.newSolution();
        trial = run.newSolution();
        population = new Solution[] {current};
    }

    void search() {
        if (run.copyStart(trial) && run.compare(trial, current) < 0) {
            current.copyFrom(trial);
        }
        if (current.isFailed()) {
            drawNearMiddle();
            tryOut();
        }
        int idleAxes = 0;
        while (run.isActive()) {
            if (current.isFailed() || idleAxes > steps.length) {
                run.randomize(trial);
                tryOut();
            }
            long before = run.evaluations();
            if (!current.isFailed()) {
                searchAxis();
            }
            idleAxes = run.evaluations() == before ? idleAxes + 1 : 0;
        }
    }

    private void drawNearMiddle() {
        RealSpace space = run.space().asReal();
        for (int j = 0; j < space.size(); j++) {
            double share = 0.5 + MIDDLE_SHARE * (run.random().nextDouble() - 0.5);
            trial.reals()[j] =
                    space.clamp(j, space.startLower(j) + share * (space.startUpper(j) - space.startLower(j)));
        }
    }

    private void searchAxis() {
        double step = steps[axis];
        if (!tryStep(-Math.max(step, cube.cell(axis))) && !tryStep(Math.max(step / 2, cube.cell(axis)))) {
            steps[axis] = step > Math.max(LEAST_STEP, cube.cell(axis)) ? step / 2 : firstStep;
        }
        axis = (axis + 1) % steps.length;
    }

    private boolean tryStep(double step) {
        trial.point().copyFrom(current.point());
        double from = cube.get(current.reals(), axis);
        cube.set(trial.reals(), axis, from + step);
        boolean atEnd = step < 0 ? from <= cube.cell(axis) : from >= 1 - cube.cell(axis);
        return !atEnd && cube.get(trial.reals(), axis) != from && tryOut();
    }

    private boolean tryOut() {
        run.evaluate(trial);
        boolean better = run.compare(trial, current) < 0;
        if (better) {
            current.copyFrom(trial);
        }
        if (run.evaluations() % EVALUATIONS_PER_ITERATION == 0) {
            run.endIteration(population);
        }
        return better;
    }
}
