package org.superpose.benchmarks;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.algorithm.single.GeneticAlgorithm;
import org.moeaframework.algorithm.single.SimulatedAnnealing;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

/** MOEA Framework's algorithms. What is not set here is at its default. */
final class Moea {
    private Moea() {}

    /** The whole process that our start-up is compared with. The argument is the number of evaluations. */
    public static void main(String[] arguments) {
        BoxFunction sphere = BoxFunction.sphere(30);
        Algorithm algorithm = newDifferentialEvolution(overBox(sphere, sphere.function()));
        algorithm.run(Integer.parseInt(arguments[0]));
        System.out.println(algorithm.getResult().get(0).getObjectiveValue(0));
    }

    static Contestant differentialEvolution(BoxFunction box, long budget) {
        return inBox("MOEA DE", box, budget, Moea::newDifferentialEvolution);
    }

    static Contestant covarianceAdaptation(BoxFunction box, int population, long budget) {
        return inBox("MOEA CMA-ES", box, budget, problem -> {
            CMAES algorithm = new CMAES(problem);
            algorithm.setLambda(population);
            algorithm.setDiagonalIterations(0);
            algorithm.setSigma(Rates.SIGMA * 2 * box.bound());
            return algorithm;
        });
    }

    static Contestant genetic(BareFlowShop shop, double seconds) {
        return inShop("MOEA GA", shop, seconds, GeneticAlgorithm::new);
    }

    static Contestant annealing(BareFlowShop shop, double seconds) {
        return inShop("MOEA SA", shop, seconds, SimulatedAnnealing::new);
    }

    private static Algorithm newDifferentialEvolution(Problem problem) {
        DifferentialEvolution algorithm = new DifferentialEvolution(problem);
        algorithm.setInitialPopulationSize(Rates.POPULATION);
        algorithm.setVariation(new DifferentialEvolutionVariation(Rates.CR, Rates.F));
        return algorithm;
    }

    private static Contestant inBox(String name, BoxFunction box, long budget, Function<Problem, Algorithm> method) {
        return new Contestant(name, seed -> {
            Watched<double[]> watched = Watched.forEvaluations(box.function(), budget);
            return run(watched, overBox(box, watched::evaluate), method, seed);
        });
    }

    private static Contestant inShop(
            String name, BareFlowShop shop, double seconds, Function<Problem, Algorithm> method) {
        return new Contestant(name, seed -> {
            Watched<int[]> watched = Watched.forSeconds(shop::makespan, seconds);
            Problem problem = new Adapter(
                    1,
                    () -> new Permutation(shop.jobs()),
                    solution -> watched.evaluate(Permutation.getPermutation(solution.getVariable(0))));
            return run(watched, problem, method, seed);
        });
    }

    private static Outcome run(Watched<?> watched, Problem problem, Function<Problem, Algorithm> method, long seed) {
        PRNG.setSeed(seed);
        return watched.spendOn(() -> method.apply(problem).run(Integer.MAX_VALUE));
    }

    private static Problem overBox(BoxFunction box, ToDoubleFunction<double[]> function) {
        return new Adapter(
                box.dimension(),
                () -> new RealVariable(-box.bound(), box.bound()),
                solution -> function.applyAsDouble(RealVariable.getReal(solution)));
    }

    private static final class Adapter extends AbstractProblem {
        private final Supplier<Variable> variable;
        private final ToDoubleFunction<Solution> objective;

        Adapter(int variables, Supplier<Variable> variable, ToDoubleFunction<Solution> objective) {
            super(variables, 1);
            this.variable = variable;
            this.objective = objective;
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValue(0, objective.applyAsDouble(solution));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(numberOfVariables, 1);
            for (int i = 0; i < numberOfVariables; i++) {
                solution.setVariable(i, variable.get());
            }
            return solution;
        }
    }
}
