package org.superpose.plugins.de;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Parameters;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** One run of {@link LShade}. */
final class ShadeSearch {
    private static final double FLAT = 1e-12;

    private final Run run;
    private final RandomGenerator random;
    private final double shrink;
    private final double elite;
    private final double archiveRate;
    private final boolean weighByDistance;
    private final boolean restart;
    private final double[] inverseWidths;
    private final Crossover crossover;
    private final SuccessHistory history;
    private final Archive archive;
    private final @Nullable Repair repair;
    private final Solution[] population;
    private final Solution[] trials;
    private final Solution[] unsorted;
    private final int[] ranking;
    private final double[] trialF;
    private final double[] trialCr;
    private int size;

    ShadeSearch(Run run) {
        this.run = run;
        random = run.random();
        Parameters parameters = run.parameters();
        shrink = parameters.get(LShade.SHRINK);
        elite = parameters.get(LShade.ELITE);
        archiveRate = parameters.get(LShade.ARCHIVE);
        weighByDistance = parameters.get(LShade.WEIGHTS) == LShade.Weights.DISTANCE;
        restart = parameters.get(LShade.RESTART);
        RealSpace space = run.space().asReal();
        inverseWidths = IntStream.range(0, space.size())
                .mapToDouble(j -> space.upper(j) > space.lower(j) ? 1 / (space.upper(j) - space.lower(j)) : 0)
                .toArray();
        crossover = new Crossover(space, random);
        history = new SuccessHistory(parameters.get(LShade.MEMORY), parameters.get(LShade.TERMINAL_CR), random);
        size = FirstPopulation.size(run);
        population = run.firstPopulation(size);
        trials = run.newSolutions(size);
        unsorted = new Solution[size];
        ranking = new int[size];
        trialF = new double[size];
        trialCr = new double[size];
        archive = new Archive(archiveLimit(archiveRate, size), space.size(), random);
        repair = Repair.isUseful(run) ? new Repair(run, parameters.get(LShade.REPAIR)) : null;
    }

    void search() {
        evolve(0);
        while (run.isActive()) {
            double spent = run.progress();
            drawAgain();
            evolve(spent);
        }
    }

    /** Evolves the population from the given progress until the run ends or a restart is due. */
    private void evolve(double startedAt) {
        int firstSize = size;
        while (run.isActive()) {
            sortPopulation();
            double left = Math.max(0, (1 - run.progress()) / Math.max(1 - startedAt, Double.MIN_NORMAL));
            double surplus = (firstSize - LShade.LAST_POPULATION) * StrictMath.pow(left, shrink);
            size = Math.min(size, LShade.LAST_POPULATION + (int) Math.round(surplus));
            if (restart && isFlat(population[0], population[size - 1])) {
                return;
            }
            archive.limitTo(archiveLimit(archiveRate, size));
            for (int i = 0; i < size; i++) {
                makeTrial(i);
            }
            run.evaluate(trials, size);
            if (repair != null) {
                repair.apply(trials, size, population[0]);
            }
            select();
        }
    }

    private void drawAgain() {
        size = Math.min(population.length, FirstPopulation.size(run));
        for (int i = 0; i < size; i++) {
            run.randomize(population[i]);
        }
        run.evaluate(population, size);
        archive.limitTo(0);
        history.reset();
    }

    private void sortPopulation() {
        run.rank(population, size, ranking);
        System.arraycopy(population, 0, unsorted, 0, size);
        for (int i = 0; i < size; i++) {
            population[i] = unsorted[ranking[i]];
        }
    }

    /** Applies current-to-pbest/1 and the crossover. */
    private void makeTrial(int parent) {
        int cell = history.drawCell();
        double f = history.drawF(cell);
        trialF[parent] = f;
        trialCr[parent] = history.drawCr(cell);
        int first = Draws.indexOtherThan(random, size, parent, parent, parent);
        int second = Draws.indexOtherThan(random, size + archive.size(), parent, first, first);
        double[] x = population[parent].reals();
        double[] leader = population[random.nextInt(Math.max(2, (int) (elite * size + 0.5)))].reals();
        double[] plus = population[first].reals();
        double[] minus = second < size ? population[second].reals() : archive.get(second - size);
        double[] mutant = trials[parent].reals();
        for (int j = 0; j < mutant.length; j++) {
            mutant[j] = x[j] + f * (leader[j] - x[j] + (plus[j] - minus[j]));
        }
        crossover.apply(mutant, x, trialCr[parent]);
    }

    private void select() {
        for (int i = 0; i < size; i++) {
            Solution parent = population[i];
            Solution trial = trials[i];
            int order = run.compare(trial, parent);
            if (order < 0) {
                double weight = weighByDistance ? distance(parent, trial) : run.difference(parent, trial);
                history.addSuccess(trialF[i], trialCr[i], weight);
                archive.add(parent.reals());
            }
            if (order <= 0) {
                population[i] = trial;
                trials[i] = parent;
            }
        }
        history.endGeneration();
        run.endIteration(population, size);
    }

    private double distance(Solution from, Solution to) {
        double[] a = from.reals();
        double[] b = to.reals();
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            double step = (b[j] - a[j]) * inverseWidths[j];
            sum += step * step;
        }
        return Math.sqrt(sum);
    }

    private static int archiveLimit(double rate, int populationSize) {
        return (int) Math.round(rate * populationSize);
    }

    private static boolean isFlat(Solution best, Solution worst) {
        double least = best.isFeasible() ? best.objective() : best.violation();
        double most = best.isFeasible() ? worst.objective() : worst.violation();
        return best.isFailed()
                || (best.isFeasible() == worst.isFeasible() && Math.abs(most - least) <= FLAT * Math.abs(least));
    }
}
