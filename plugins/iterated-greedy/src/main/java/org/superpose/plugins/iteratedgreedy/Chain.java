package org.superpose.plugins.iteratedgreedy;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The sequence of accepted orders. All work is done on a copy, so a round may end at any evaluation. */
final class Chain {
    private final Run run;
    private final Reinsertion reinsertion;
    private final int size;
    private final int removals;
    private final double temperature;
    private final boolean searchesPartial;
    private final Solution[] current;
    private final Solution best;
    private final Solution trial;
    private double meanWorsening;
    private long worsenings;

    Chain(Run run) {
        this.run = run;
        reinsertion = new Reinsertion(run);
        size = run.space().size();
        removals = Math.min(size, run.parameters().get(IteratedGreedy.REMOVALS));
        temperature = run.parameters().get(IteratedGreedy.TEMPERATURE);
        searchesPartial = run.parameters().get(IteratedGreedy.PARTIAL_SEARCH);
        current = run.newSolutions(1);
        best = run.newSolution();
        trial = run.newSolution();
    }

    void search() {
        boolean given = run.copyStart(trial);
        if (!given && best.isFailed() && !run.construct(trial)) {
            run.randomize(trial);
            run.evaluate(trial);
        }
        if (best.isFailed() || (given && run.compare(trial, best) < 0)) {
            accept();
            reinsertion.descend(trial, size);
            accept();
        }
        while (run.isActive()) {
            rebuild();
            if (isAcceptable()) {
                accept();
            }
            run.endIteration(current);
        }
    }

    private void rebuild() {
        if (current[0].isFailed()) {
            run.randomize(trial);
        } else {
            trial.copyFrom(current[0]);
        }
        int kept = size - removals;
        for (int length = size; length > kept; length--) {
            Reinsertion.moveToEnd(trial.order(), run.random().nextInt(length), size);
        }
        if (searchesPartial) {
            reinsertion.descend(trial, kept);
        }
        for (int length = kept; length < size; length++) {
            run.insertBest(trial, length);
        }
        reinsertion.descend(trial, size);
    }

    private boolean isAcceptable() {
        if (run.compare(trial, current[0]) <= 0) {
            return true;
        }
        if (trial.violation() > current[0].violation()) {
            return false;
        }
        double worsening = run.difference(trial, current[0]);
        meanWorsening += (worsening - meanWorsening) / (double) ++worsenings;
        return worsening < temperature * meanWorsening * run.random().nextExponential();
    }

    private void accept() {
        current[0].copyFrom(trial);
        if (run.compare(trial, best) < 0) {
            best.copyFrom(trial);
        }
    }
}
