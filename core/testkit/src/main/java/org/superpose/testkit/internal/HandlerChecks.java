package org.superpose.testkit.internal;

import static org.superpose.testkit.internal.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;
import org.superpose.api.space.SpaceKind;

/** What every constraint handler keeps to. */
record HandlerChecks(Superpose superpose, String id) {
    private static final int POPULATION = 12;
    private static final int ITERATIONS = 30;

    List<Check> all() {
        return List.of(
                new Check("gives every point a number", this::givesNumbers),
                new Check("orders feasible points by their objective", this::ordersFeasiblePoints),
                new Check(
                        "prefers a feasible point to an infeasible one with a worse objective",
                        this::prefersFeasiblePoints),
                new Check("repeats from a seed", this::repeats));
    }

    /** Shows each generation of a random search, with its fitness, to the observer. */
    private void generations(ToDoubleFunction<Point> constraint, BiConsumer<Solution[], double[]> observer) {
        Problem problem = new Watched(
                Landscape.roomy(SpaceKind.REAL), Sense.MINIMIZE, point -> Landscape.bowl(point) - 30, constraint);
        Probe.run(superpose.solve(problem).constraints(id).evaluations(POPULATION * ITERATIONS), run -> {
            double[] fitness = new double[POPULATION];
            while (run.isActive()) {
                Solution[] population = run.firstPopulation(POPULATION);
                run.fitness(population, fitness);
                observer.accept(population, fitness);
                run.endIteration(population);
            }
        });
    }

    private void givesNumbers() {
        List<ToDoubleFunction<Point>> constraints = List.of(
                point -> point.reals()[0], point -> 1, point -> -1, point -> point.reals()[0] > 0 ? Double.NaN : 0);
        for (ToDoubleFunction<Point> constraint : constraints) {
            generations(
                    constraint,
                    (population, fitness) ->
                            require(Arrays.stream(fitness).noneMatch(Double::isNaN), () -> "it gave a fitness of NaN"));
        }
    }

    private void ordersFeasiblePoints() {
        requireOfPairs(
                (a, b) -> a.isFeasible() && b.isFeasible(), "it ranked a feasible point behind a worse feasible one");
    }

    private void prefersFeasiblePoints() {
        requireOfPairs(
                (a, b) -> a.isFeasible() && !b.isFeasible(),
                "it ranked a feasible point behind a worse infeasible one");
    }

    /** Requires that of each such pair, the first is not ranked behind the second if its objective is less. */
    private void requireOfPairs(BiPredicate<Solution, Solution> pair, String complaint) {
        generations(point -> point.reals()[0] - 1, (population, fitness) -> {
            for (int a = 0; a < POPULATION; a++) {
                for (int b = 0; b < POPULATION; b++) {
                    if (pair.test(population[a], population[b])
                            && population[a].objective() < population[b].objective()) {
                        require(fitness[a] <= fitness[b], () -> complaint);
                    }
                }
            }
        });
    }

    private void repeats() {
        List<String> first = new ArrayList<>();
        List<String> second = new ArrayList<>();
        generations(point -> point.reals()[0], (population, fitness) -> first.add(Arrays.toString(fitness)));
        generations(point -> point.reals()[0], (population, fitness) -> second.add(Arrays.toString(fitness)));
        require(
                first.equals(second),
                () ->
                        "the same points got other values in a second run: it has a random source of its own, or keeps state"
                                + " outside its Fitness");
    }
}
