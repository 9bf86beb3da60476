package org.superpose.plugins.wsar;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** A population, and WSAR's iteration on it. */
final class Controller {
    private static final int ATTRACTOR = 0;
    private static final int REPELLER = 1;

    private final Run run;
    private final Operators operators;
    private final Acceptance acceptance;
    private final Solution[] population;
    private final Solution[] moved;
    private final Solution[] superpositions;
    private final int[] ranking;
    private final Solution[] bestFirst;
    private final Solution[] worstFirst;
    private double iteration = 1;

    /** Draws and evaluates the first population. */
    Controller(Run run) {
        int size = run.parameters().get(Settings.SOLUTIONS);
        this.run = run;
        operators = Operators.of(run);
        acceptance = run.parameters().get(Settings.ACCEPTANCE);
        population = run.firstPopulation(size);
        moved = run.newSolutions(size);
        superpositions = run.newSolutions(2);
        ranking = new int[size];
        bestFirst = population.clone();
        worstFirst = population.clone();
    }

    /** Returns the solutions themselves, for the coalition to improve between iterations. */
    Solution[] population() {
        return population;
    }

    void iterate() {
        rank();
        superpose();
        move();
        select();
        operators.updateStep(StrictMath.exp(-iteration / (iteration + 1)));
        iteration++;
        run.endIteration(population);
    }

    private void rank() {
        run.rank(population, population.length, ranking);
        for (int rank = 0; rank < ranking.length; rank++) {
            bestFirst[rank] = population[ranking[rank]];
            worstFirst[ranking.length - 1 - rank] = bestFirst[rank];
        }
    }

    private void superpose() {
        Solution ofBest = superpositions[ATTRACTOR];
        Solution ofWorst = superpositions[REPELLER];
        operators.superpose(bestFirst, ofBest.point());
        if (!operators.repels()) {
            run.evaluate(ofBest);
            return;
        }
        operators.superpose(worstFirst, ofWorst.point());
        run.evaluate(superpositions);
        if (run.compare(ofWorst, ofBest) < 0) {
            superpositions[ATTRACTOR] = ofWorst;
            superpositions[REPELLER] = ofBest;
        }
    }

    private void move() {
        for (int i = 0; i < population.length; i++) {
            moved[i].copyFrom(population[i]);
            operators.move(i, moved[i], superpositions[ATTRACTOR], superpositions[REPELLER]);
        }
        run.evaluate(moved);
    }

    private void select() {
        for (int rank = 0; rank < ranking.length; rank++) {
            int i = ranking[rank];
            if (acceptance.takesWorse(rank) || run.compare(moved[i], population[i]) <= 0) {
                population[i].copyFrom(moved[i]);
            }
        }
    }
}
