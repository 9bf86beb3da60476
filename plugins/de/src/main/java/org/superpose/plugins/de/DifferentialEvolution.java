package org.superpose.plugins.de;

import java.util.Set;
import java.util.random.RandomGenerator;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.SpaceKind;

/** Storn and Price's DE/rand/1/bin. */
@Extension
final class DifferentialEvolution implements Algorithm {
    static final Parameter<Integer> POPULATION = Parameter.integer("population", 50, "number of individuals")
            .atLeast(4)
            .atMost(100_000);
    static final Parameter<Double> F =
            Parameter.real("f", 0.5, "weight of the difference vector").above(0).atMost(2);
    static final Parameter<Double> CR = Parameter.real("cr", 0.9, "chance that a variable comes from the mutant")
            .atLeast(0)
            .atMost(1);

    @Override
    public Description description() {
        return Description.of("de", "Differential evolution, rand/1/bin", POPULATION, F, CR)
                .withNotes("""
                        Storn and Price (1997), Journal of Global Optimization 11, 341-359.
                        A generation is evaluated as one batch, and a trial replaces its parent unless it is worse.
                        A variable that leaves the box goes halfway from its parent to the bound.
                        Lower cr to about 0.1 where the variables do not interact. l-shade finds f and cr by itself.
                        """);
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public void search(Run run) {
        double f = run.parameters().get(F);
        double cr = run.parameters().get(CR);
        Solution[] population = run.firstPopulation(run.parameters().get(POPULATION));
        Solution[] trials = run.newSolutions(population.length);
        Crossover crossover = new Crossover(run.space().asReal(), run.random());
        while (run.isActive()) {
            for (int i = 0; i < population.length; i++) {
                mutate(population, i, f, trials[i].reals(), run.random());
                crossover.apply(trials[i].reals(), population[i].reals(), cr);
            }
            run.evaluate(trials);
            for (int i = 0; i < population.length; i++) {
                Solution trial = trials[i];
                if (run.compare(trial, population[i]) <= 0) {
                    trials[i] = population[i];
                    population[i] = trial;
                }
            }
            run.endIteration(population);
        }
    }

    private static void mutate(Solution[] population, int parent, double f, double[] mutant, RandomGenerator random) {
        int size = population.length;
        int first = Draws.indexOtherThan(random, size, parent, parent, parent);
        int second = Draws.indexOtherThan(random, size, parent, first, first);
        int third = Draws.indexOtherThan(random, size, parent, first, second);
        double[] base = population[first].reals();
        double[] plus = population[second].reals();
        double[] minus = population[third].reals();
        for (int j = 0; j < mutant.length; j++) {
            mutant[j] = base[j] + f * (plus[j] - minus[j]);
        }
    }
}
