package org.superpose.plugins.aaa;

import java.util.random.RandomGenerator;
import org.superpose.api.Parameters;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** The colonies of one run, and AAA's cycle on them. */
final class Culture {
    private final Run run;
    private final RealSpace box;
    private final RandomGenerator random;
    private final double adaptation;
    private final boolean reevaluates;
    private final boolean resetsStarvation;
    private final Aaa.Model model;
    private final Solution[] colonies;
    private final double[] fitness;
    private final long[] starvation;
    private final Sizes sizes;
    private final HelicalMovement movement;

    /** Draws and evaluates the colonies, and lets them grow once. */
    Culture(Run run) {
        Parameters parameters = run.parameters();
        this.run = run;
        box = run.space().asReal();
        random = run.random();
        adaptation = parameters.get(Aaa.ADAPTATION);
        reevaluates = parameters.get(Aaa.REEVALUATE);
        resetsStarvation = parameters.get(Aaa.RESET_STARVATION);
        model = parameters.get(Aaa.ADAPT_TO);
        colonies = run.firstPopulation(parameters.get(Aaa.COLONIES));
        fitness = new double[colonies.length];
        starvation = new long[colonies.length];
        sizes = new Sizes(parameters);
        movement = new HelicalMovement(run, colonies);
        grow();
    }

    void cycle() {
        swim();
        grow();
        reproduce();
        if (random.nextDouble() < adaptation) {
            adapt();
        }
        run.endIteration(colonies);
    }

    private void swim() {
        for (int colony = 0; colony < colonies.length; colony++) {
            if (!movement.swim(colony, sizes.energy(colony), sizes.friction(colony))) {
                starvation[colony]++;
            }
        }
    }

    private void grow() {
        run.fitness(colonies, fitness);
        sizes.grow(fitness);
    }

    /** The smallest colony copies one coordinate of the biggest. */
    private void reproduce() {
        Solution smallest = colonies[sizes.smallest()];
        int variable = random.nextInt(box.size());
        smallest.reals()[variable] = colonies[sizes.biggest()].reals()[variable];
        changed(smallest);
    }

    /** The most starved colony moves part of the way to its model. */
    private void adapt() {
        int starved = mostStarved();
        double[] x = colonies[starved].reals();
        double[] goal = colonies[model == Aaa.Model.BIGGEST ? sizes.biggest() : best()].reals();
        for (int j = 0; j < x.length; j++) {
            x[j] = box.clamp(j, x[j] + (goal[j] - x[j]) * random.nextDouble());
        }
        if (resetsStarvation) {
            starvation[starved] = 0;
        }
        changed(colonies[starved]);
    }

    /** By default a changed colony keeps the value of its old place. The result is safe: the run recorded that place. */
    private void changed(Solution colony) {
        if (reevaluates) {
            run.evaluate(colony);
        }
    }

    private int mostStarved() {
        int most = 0;
        for (int colony = 1; colony < colonies.length; colony++) {
            most = starvation[colony] > starvation[most] ? colony : most;
        }
        return most;
    }

    private int best() {
        int best = 0;
        for (int colony = 1; colony < colonies.length; colony++) {
            best = run.compare(colonies[colony], colonies[best]) < 0 ? colony : best;
        }
        return best;
    }
}
