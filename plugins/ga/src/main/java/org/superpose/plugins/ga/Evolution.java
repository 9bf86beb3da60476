package org.superpose.plugins.ga;

import java.util.random.RandomGenerator;
import org.superpose.api.search.Offer;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;
import org.superpose.api.space.SpaceKind;

/** The generations. Each round of a coalition begins with a new population, sized for that round's budget. */
final class Evolution {
    private static final int LEAST_SIZE = 4;
    private static final int MOST_SIZE = 500;

    private final Run run;
    private final RandomGenerator random;
    private final Genes genes;
    private final Population population;
    private final Solution seed;
    private final boolean improves;
    private final double mutation;
    private final double spacing;

    /** The user's choice, or 0. */
    private final int fixedSize;

    Evolution(Run run) {
        this.run = run;
        random = run.random();
        genes = run.space().kind() == SpaceKind.BINARY
                ? new BitGenes(random)
                : new OrderGenes(run.space().size(), random);
        population = new Population(run, genes);
        seed = run.newSolution();
        improves = run.offers(Offer.IMPROVEMENT);
        mutation = run.parameters().get(GeneticAlgorithm.MUTATION);
        spacing = run.parameters().get(GeneticAlgorithm.SPACING);
        fixedSize = run.parameters().find(GeneticAlgorithm.POPULATION).orElse(0);
    }

    void search() {
        populate();
        double firstRadius = spacing * population.spread();
        while (run.isActive()) {
            // Under a time limit the size follows the estimate of the budget, which grows as the JVM warms up.
            int size = Math.max(population.size(), wantedSize());
            Solution[] children = population.nursery(size);
            for (int i = 0; i < size; i++) {
                breed(children[i].point());
            }
            evaluate(children, size);
            population.select(size, firstRadius * (1 - (double) run.evaluations() / budget()));
        }
    }

    private void populate() {
        boolean seeded = run.copyStart(seed) || run.construct(seed);
        population.clear();
        // Under a time limit the first few founders show what the budget is.
        for (int size = wantedSize(); size > population.size() * 3 / 2; size = wantedSize()) {
            Solution[] founders = population.nursery(size);
            for (int i = 0; i < size; i++) {
                if (!seeded) {
                    run.randomize(founders[i]);
                } else if (i == 0) {
                    founders[i].copyFrom(seed);
                } else {
                    genes.scatter(seed.point(), founders[i].point());
                }
            }
            evaluate(founders, size);
            population.select(size, 0);
        }
    }

    private double budget() {
        return (double) run.evaluations() + (double) run.expectedRemaining();
    }

    private int wantedSize() {
        if (fixedSize > 0) {
            return fixedSize;
        }
        // Without spacing, only numbers keep a population diverse.
        double size = spacing > 0 ? 2.4 * Math.sqrt(Math.sqrt(budget())) : Math.sqrt(budget()) / 2;
        return (int) Math.max(LEAST_SIZE, Math.min(MOST_SIZE, size));
    }

    private void breed(Point child) {
        int size = population.size();
        int mother = random.nextInt(size);
        int father = (mother + 1 + random.nextInt(size - 1)) % size;
        genes.cross(population.get(mother).point(), population.get(father).point(), child);
        // A copy of a parent would waste an evaluation.
        if (child.equals(population.get(mother).point())
                || child.equals(population.get(father).point())) {
            genes.mutate(child);
        }
        while (random.nextDouble() < mutation) {
            genes.mutate(child);
        }
    }

    private void evaluate(Solution[] children, int count) {
        if (!improves) {
            run.evaluate(children, count);
            return;
        }
        // One by one, for an improvement may build on what the evaluator has just worked out.
        for (int i = 0; i < count; i++) {
            run.evaluate(children[i]);
            if (!children[i].isFailed()) {
                run.improve(children[i]);
            }
        }
    }
}
