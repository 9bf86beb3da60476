package org.superpose.plugins.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Superpose;
import org.superpose.api.Description;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.testkit.Contracts;

/** Each point is (f, g1, g2), so that a test states the values that a handler sees. */
class HandlersTest {
    private static final double[] FEASIBLE = {10, -1, 0};
    private static final double[] BREAKS_ONE = {1, 2, -1};
    private static final double[] BREAKS_BOTH = {1, 2, 3};

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Stream.of("static", "adaptive", "dynamic", "itch", "deb", "morales-quezada")
                .flatMap(Contracts::handler);
    }

    @Test
    void staticAddsTheWeightedSquares() {
        assertThat(fitness("static", Map.of(), 0, FEASIBLE, BREAKS_ONE, BREAKS_BOTH))
                .containsExactly(10, 1 + 4e9, 1 + 13e9);
        assertThat(fitness("static", Map.of("constraints.weight", 2), 0, BREAKS_BOTH))
                .containsExactly(27);
    }

    @ParameterizedTest
    @CsvSource({"9, 1000", "10, 500", "12, 125", "200, 1e-12"})
    void adaptiveEasesWhileTheLeaderIsFeasible(int iterations, double weight) {
        assertThat(fitness("adaptive", Map.of(), iterations, new double[] {-1, 0, 0}, new double[] {0, 1, 0}))
                .containsExactly(-1, weight);
    }

    @ParameterizedTest
    @CsvSource({"9, 1000", "10, 1500", "11, 2250", "500, 1e30"})
    void adaptiveTightensWhileTheLeaderIsInfeasible(int iterations, double weight) {
        assertThat(fitness("adaptive", Map.of(), iterations, new double[] {0, 1, 0}))
                .containsExactly(weight);
    }

    @Test
    void adaptiveWaitsForAWholeWindowAfterTheLeaderChanges() {
        double[][] points = {{1200, 0, 0}, {0, 1, 0}};
        assertThat(fitness("adaptive", Map.of(), 19, points)).containsExactly(1200, 1500);
        assertThat(fitness("adaptive", Map.of(), 20, points)).containsExactly(1200, 750);
    }

    @Test
    void dynamicGrowsWithTheIteration() {
        assertThat(fitness("dynamic", Map.of(), 0, FEASIBLE, BREAKS_BOTH)).containsExactly(10, 1 + 0.25 * 5);
        assertThat(fitness("dynamic", Map.of(), 5, FEASIBLE, BREAKS_BOTH)).containsExactly(10, 1 + 9 * 5);
        assertThat(fitness("dynamic", Map.of("constraints.alpha", 0.5, "constraints.beta", 3), 7, BREAKS_ONE))
                .containsExactly(new double[] {1 + 2 * 8}, within(1e-12));
    }

    @Test
    void itchIsNegativeWhereFeasibleAndElseTheLargestViolation() {
        assertThat(fitness("itch", Map.of(), 0, new double[] {1, 0, 0}, BREAKS_BOTH))
                .containsExactly(new double[] {-Math.PI / 4, 3}, within(1e-15));
    }

    @Test
    void debAddsTheViolationsToTheWorstFeasibleObjective() {
        assertThat(fitness("deb", Map.of(), 0, FEASIBLE, new double[] {-4, 0, 0}, BREAKS_BOTH))
                .containsExactly(10, -4, 15);
        assertThat(fitness("deb", Map.of(), 0, BREAKS_ONE, BREAKS_BOTH)).containsExactly(2, 5);
    }

    @Test
    void moralesQuezadaCountsBrokenConstraints() {
        assertThat(fitness("morales-quezada", Map.of(), 0, FEASIBLE, BREAKS_ONE, BREAKS_BOTH))
                .containsExactly(10, 5e8, 1e9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deb", "itch"})
    void roundingDoesNotBlurTheOrder(String handler) {
        double[][] points = {{0, 2e-20, 0}, {0, 1e-20, 0}, {1e12 + 1, 0, 0}, {1e12, 0, 0}};
        int[] ranking = new int[points.length];
        inRun(handler, Map.of(), points, (run, group) -> run.rank(group, group.length, ranking));
        assertThat(ranking).containsExactly(3, 2, 1, 0);
    }

    private static double[] fitness(String handler, Map<String, ?> parameters, int iterations, double[]... points) {
        double[] fitness = new double[points.length];
        inRun(handler, parameters, points, (run, group) -> {
            IntStream.range(0, iterations).forEach(i -> run.endIteration(group));
            run.fitness(group, fitness);
        });
        return fitness;
    }

    private static void inRun(
            String handler, Map<String, ?> parameters, double[][] points, BiConsumer<Run, Solution[]> action) {
        Algorithm probe = new Algorithm() {
            @Override
            public Description description() {
                return Description.of("probe", "Evaluates the test's points");
            }

            @Override
            public void search(Run run) {
                Solution[] group = run.newSolutions(points.length);
                IntStream.range(0, points.length).forEach(i -> group[i].point().copyFrom(Point.ofReals(points[i])));
                run.evaluate(group);
                action.accept(run, group);
            }
        };
        Problem problem = Problem.minimize(RealSpace.box(3, -1e15, 1e15), x -> x[0])
                .subjectTo(x -> x[1])
                .subjectTo(x -> x[2]);
        try (Superpose superpose = Superpose.builder().extension(probe).build()) {
            superpose
                    .solve(problem)
                    .algorithm("probe")
                    .constraints(handler)
                    .parameters(parameters)
                    .evaluations(100)
                    .run();
        }
    }
}
