package org.superpose.plugins.cmaes;

import org.jspecify.annotations.Nullable;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The strategies of one run, one after another. In a coalition it goes on from round to round. */
final class RestartingSearch {
    private static final int MOST_GROWTH = 512;
    private static final int MOST_NUMBERS = 500_000;
    private static final int FEWEST_GENERATIONS = 20;
    private static final double WIDEST_REFINEMENT = 0.15;
    private static final int REFINEMENT_GROWTH = 16;

    private final Run run;
    private final UnitCube cube;
    private final double sigma;
    private final int firstPopulation;
    private final CmaEs.Restarts restarts;
    private final Strategy main;
    private final Solution best;
    private final Solution centre;

    /** By population size, each made when first needed. Its length limits the population. */
    private final @Nullable Rates[] rates;

    private Generation generation;
    private @Nullable QuadraticModel model;
    private @Nullable Race race;
    private boolean started;
    private boolean restarted;

    /** The evaluations of the races, less those of the refinements. */
    private long racesLead;

    RestartingSearch(Run run) {
        this.run = run;
        cube = new UnitCube(run.space().asReal());
        sigma = run.parameters().get(CmaEs.SIGMA);
        firstPopulation = run.parameters().get(CmaEs.POPULATION);
        restarts = run.parameters().get(CmaEs.RESTARTS);
        int largest = Math.min(
                MOST_GROWTH * firstPopulation, MOST_NUMBERS / run.space().size());
        rates = new Rates[Math.max(Math.max(firstPopulation, Race.POPULATION), largest) + 1];
        main = new Strategy(run, cube, ratesFor(firstPopulation));
        best = run.newSolution();
        centre = run.newSolution();
        generation = new Generation(run, firstPopulation, cube.dimension());
        model = QuadraticModel.isWanted(run, cube) ? new QuadraticModel(run, cube) : null;
    }

    void search() {
        if (run.copyStart(centre)) {
            keepIfBest(centre);
        }
        if (!started) {
            main.start(bestOrRandom(), sigma, ratesFor(firstPopulation));
            started = true;
        }
        while (run.isActive()) {
            Strategy runner = race == null ? null : race.nextRunner();
            if (runner != null) {
                advance(runner);
                racesLead += runner.population();
            } else if (main.isStopped()) {
                restart();
            } else {
                advance(main);
                racesLead -= restarted ? main.population() : 0;
            }
        }
    }

    private void advance(Strategy strategy) {
        int population = strategy.population();
        if (generation.solutions.length < population) {
            generation = new Generation(run, roomFor(population), cube.dimension());
        }
        strategy.sample(generation);
        if (model != null) {
            model.propose(strategy, generation);
        }
        run.evaluate(generation.solutions, population);
        strategy.update(generation);
        keepIfBest(generation.ranked(0));
        run.endIteration(generation.solutions, population);
        if (model != null && !model.learn(strategy, generation)) {
            model = null;
        }
    }

    /** A population that has begun to double gets room at once for all the doublings that the budget allows. */
    private int roomFor(int population) {
        long reachable = Math.min(rates.length - 1, run.remaining() / FEWEST_GENERATIONS);
        return restarts == CmaEs.Restarts.IPOP ? (int) Math.max(population, reachable) : population;
    }

    private void restart() {
        restarted = true;
        switch (restarts) {
            case IPOP -> main.start(randomCentre(), sigma, ratesFor(2 * main.population()));
            case LOCAL -> main.start(bestOrRandom(), sigma, ratesFor(firstPopulation));
            case RACES -> raceOrRefine();
        }
    }

    /** Spends as much on looking for other basins as on searching around the best point, at a random scale. */
    private void raceOrRefine() {
        if (racesLead <= 0) {
            if (race == null) {
                race = new Race(run, cube, ratesFor(Race.POPULATION));
            }
            race.start();
        } else {
            double spread = WIDEST_REFINEMENT * StrictMath.pow(10, -run.random().nextDouble());
            double growth = StrictMath.pow(REFINEMENT_GROWTH, run.random().nextDouble());
            main.start(bestOrRandom(), spread, ratesFor((int) (firstPopulation * growth)));
        }
    }

    private void keepIfBest(Solution solution) {
        if (run.compare(solution, best) < 0) {
            best.copyFrom(solution);
        }
    }

    private Solution bestOrRandom() {
        return best.isFailed() ? randomCentre() : best;
    }

    private Solution randomCentre() {
        run.randomize(centre);
        return centre;
    }

    private Rates ratesFor(int wantedPopulation) {
        int population = Math.min(wantedPopulation, rates.length - 1);
        Rates known = rates[population];
        if (known == null) {
            known = new Rates(cube.dimension(), population, run.parameters().get(CmaEs.COVARIANCE));
            rates[population] = known;
        }
        return known;
    }
}
