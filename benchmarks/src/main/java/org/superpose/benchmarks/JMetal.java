package org.superpose.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.Function;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.algorithm.singleobjective.geneticalgorithm.GenerationalGeneticAlgorithm;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.problem.permutationproblem.impl.AbstractIntegerPermutationProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's algorithms. Its CMA-ES and its first permutations do not follow the seed. */
final class JMetal {
    private static final double CROSSOVER_CHANCE = 0.9;
    private static final double MUTATION_CHANCE = 0.5;

    private JMetal() {}

    static Contestant differentialEvolution(BoxFunction box, long budget) {
        return inBox(
                "jMetal DE",
                box,
                budget,
                problem -> new DifferentialEvolution(
                        problem,
                        Integer.MAX_VALUE,
                        Rates.POPULATION,
                        new DifferentialEvolutionCrossover(Rates.CR, Rates.F, DE_VARIANT.RAND_1_BIN),
                        new DifferentialEvolutionSelection(),
                        new SequentialSolutionListEvaluator<>()));
    }

    static Contestant covarianceAdaptation(BoxFunction box, int population, long budget) {
        return inBox(
                "jMetal CMA-ES",
                box,
                budget,
                problem -> new CovarianceMatrixAdaptationEvolutionStrategy.Builder(problem)
                        .setLambda(population)
                        .setSigma(Rates.SIGMA * 2 * box.bound())
                        .setMaxEvaluations(Integer.MAX_VALUE)
                        .build());
    }

    static Contestant genetic(BareFlowShop shop, double seconds) {
        return new Contestant("jMetal GA", seed -> {
            JMetalRandom.getInstance().setSeed(seed);
            Watched<int[]> watched = Watched.forSeconds(shop::makespan, seconds);
            return watched.spendOn(new GenerationalGeneticAlgorithm<>(
                    new OverOrders(shop.jobs(), watched),
                    Integer.MAX_VALUE,
                    Rates.POPULATION,
                    new PMXCrossover(CROSSOVER_CHANCE),
                    new PermutationSwapMutation<>(MUTATION_CHANCE),
                    new BinaryTournamentSelection<>(),
                    new SequentialSolutionListEvaluator<>()));
        });
    }

    private static Contestant inBox(
            String name, BoxFunction box, long budget, Function<DoubleProblem, Runnable> method) {
        return new Contestant(name, seed -> {
            JMetalRandom.getInstance().setSeed(seed);
            Watched<double[]> watched = Watched.forEvaluations(box.function(), budget);
            return watched.spendOn(() -> method.apply(new OverBox(box, watched)).run());
        });
    }

    @SuppressWarnings("serial")
    private static final class OverBox extends AbstractDoubleProblem {
        private final Watched<double[]> watched;
        private final double[] point;

        OverBox(BoxFunction box, Watched<double[]> watched) {
            this.watched = watched;
            point = new double[box.dimension()];
            numberOfObjectives(1);
            variableBounds(
                    Collections.nCopies(point.length, -box.bound()), Collections.nCopies(point.length, box.bound()));
        }

        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            Arrays.setAll(point, solution.variables()::get);
            solution.objectives()[0] = watched.evaluate(point);
            return solution;
        }
    }

    @SuppressWarnings("serial")
    private static final class OverOrders extends AbstractIntegerPermutationProblem {
        private final Watched<int[]> watched;
        private final int[] order;

        OverOrders(int size, Watched<int[]> watched) {
            this.watched = watched;
            order = new int[size];
        }

        @Override
        public int numberOfVariables() {
            return order.length;
        }

        @Override
        public int numberOfObjectives() {
            return 1;
        }

        @Override
        public int numberOfConstraints() {
            return 0;
        }

        @Override
        public String name() {
            return "flow shop";
        }

        @Override
        public PermutationSolution<Integer> evaluate(PermutationSolution<Integer> solution) {
            Arrays.setAll(order, solution.variables()::get);
            solution.objectives()[0] = watched.evaluate(order);
            return solution;
        }
    }
}
