package org.superpose.plugins.ga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.ImprovingEvaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;
import org.superpose.testkit.Contracts;

class GeneticAlgorithmTest {
    private static final int SIZE = 12;

    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    /** A flat problem that notes each call. Its improvement changes nothing. */
    private record Noting(StringBuilder calls) implements Problem, ImprovingEvaluator {
        @Override
        public Space space() {
            return new PermutationSpace(SIZE);
        }

        @Override
        public Evaluator newEvaluator() {
            return this;
        }

        @Override
        public double evaluate(Point point, Evaluation evaluation) {
            calls.append('e');
            return 1;
        }

        @Override
        public int passes() {
            return 2;
        }

        @Override
        public double improve(Point point, Evaluation evaluation) {
            calls.append('i');
            return 1;
        }
    }

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Stream.concat(Contracts.algorithm("ga"), Contracts.algorithm("ga", Map.of("spacing", 0.4)));
    }

    @Test
    void improvesEachChildAndSpendsTheRestOfTheBudget() {
        Noting problem = new Noting(new StringBuilder());
        assertThat(solve(problem, 302).run().evaluations()).isEqualTo(302);
        assertThat(problem.calls().toString()).startsWith("ei".repeat(100) + "ee");
    }

    @Test
    void sortsAnOrderAndClearsBits() {
        Problem order = Problem.minimize(new PermutationSpace(SIZE), GeneticAlgorithmTest::displacement);
        Problem bits = Problem.minimize(new BinarySpace(50), x ->
                (double) IntStream.range(0, 50).filter(i -> x[i]).count());
        assertThat(solve(order, 5000).run().objective()).isZero();
        assertThat(solve(bits, 5000).run().objective()).isZero();
    }

    @Test
    void spacingKeepsThePopulationFromGatheringEarly() {
        assertThat(meanValueAtHalfTime(0.8)).isGreaterThan(2 * meanValueAtHalfTime(0));
    }

    @Test
    void twoPointCrossoverTakesTheFathersOrderBetweenTheCuts() {
        RandomGenerator cuts = new RandomGenerator() {
            private int next = -1;

            @Override
            public long nextLong() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int nextInt(int bound) {
                next += 2;
                return next;
            }
        };
        Point child = Point.ofOrder(new int[6]);
        new OrderGenes(6, cuts).cross(Point.ofOrder(0, 2, 1, 4, 3, 5), Point.ofOrder(1, 3, 5, 0, 2, 4), child);
        assertThat(child.order()).containsExactly(0, 1, 3, 2, 4, 5);
    }

    private static double meanValueAtHalfTime(double spacing) {
        List<Double> seen = new ArrayList<>();
        Problem problem = Problem.minimize(new PermutationSpace(SIZE), order -> {
            seen.add(displacement(order));
            return displacement(order);
        });
        solve(problem, 4000).parameter("spacing", spacing).run();
        return seen.subList(1500, 2000).stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    private static double displacement(int[] order) {
        return IntStream.range(0, SIZE).map(i -> Math.abs(order[i] - i)).sum();
    }

    private static Solve solve(Problem problem, long evaluations) {
        return SUPERPOSE.solve(problem).algorithm("ga").evaluations(evaluations).seed(1);
    }
}
