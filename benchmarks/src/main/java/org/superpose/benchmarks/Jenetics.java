package org.superpose.benchmarks;

import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.Random;

/** Jenetics' genetic algorithm, on the calling thread. */
final class Jenetics {
    private static final double CROSSOVER_CHANCE = 0.35;
    private static final double MUTATION_CHANCE = 0.02;

    private Jenetics() {}

    static Contestant genetic(BareFlowShop shop, double seconds) {
        return new Contestant("Jenetics GA", seed -> {
            RandomRegistry.random(new Random(seed));
            Watched<int[]> watched = Watched.forSeconds(shop::makespan, seconds);
            var engine = Engine.builder(watched::evaluate, Codecs.ofPermutation(shop.jobs()))
                    .minimizing()
                    .populationSize(Rates.POPULATION)
                    .alterers(new SwapMutator<>(MUTATION_CHANCE), new PartiallyMatchedCrossover<>(CROSSOVER_CHANCE))
                    .executor(Runnable::run)
                    .build();
            return watched.spendOn(() -> engine.stream().forEach(generation -> {}));
        });
    }
}
