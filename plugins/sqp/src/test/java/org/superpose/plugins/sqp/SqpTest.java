package org.superpose.plugins.sqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.testkit.Contracts;

class SqpTest {
    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("sqp");
    }

    @Test
    void followsRosenbrocksValley() {
        Problem valley =
                Problem.minimize(RealSpace.box(2, -5, 5), x -> 100 * square(x[1] - square(x[0])) + square(1 - x[0]));
        assertThat(solve(valley, 250, -1.2, 1).point().reals()).containsExactly(new double[] {1, 1}, within(1e-6));
    }

    @Test
    void solvesProblem71OfHockAndSchittkowski() {
        Problem problem = Problem.minimize(RealSpace.box(4, 1, 5), x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2])
                .subjectTo(x -> 25 - x[0] * x[1] * x[2] * x[3])
                .subjectTo(Constraint.equality("sphere", 1e-8), x -> Vectors.dot(x, x) - 40);
        Result result = solve(problem, 100, 1, 5, 5, 1);
        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).isCloseTo(17.0140173, within(1e-6));
    }

    @Test
    void reachesAFeasibleSetThatTheFirstLinearisationMisses() {
        Problem ring = Problem.minimize(RealSpace.box(2, -2, 2), x -> square(x[0]) + 2 * square(x[1]))
                .subjectTo(x -> 1 - Vectors.dot(x, x));
        Result result = solve(ring, 100, 0.1, 0.05);
        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).isCloseTo(1, within(1e-8));
    }

    @Test
    void endsOnHundredsOfBounds() {
        Problem problem = Problem.minimize(
                RealSpace.box(400, -1, 1),
                x -> IntStream.range(0, x.length)
                        .mapToDouble(i -> square(x[i] - (i % 2 == 0 ? 2 : 0.5)))
                        .sum());
        assertThat(solve(problem, 4000, new double[400]).objective()).isCloseTo(200, within(1e-8));
    }

    @Test
    void theActiveSetLetsGoOfAnInequalityThatNoLongerPresses() {
        Curvature identity = new Curvature(2, 1);
        identity.reset(1);
        ActiveSet active = new ActiveSet(2, identity);
        active.start(new double[] {-4, 0});
        // The nearest point to (4, 0) with x + y <= 3 is (3.5, -0.5). With x <= 1 as well, it is (1, 0).
        assertThat(active.add(0, new double[] {1, 1}, 1)).isTrue();
        assertThat(active.step()).containsExactly(new double[] {3.5, -0.5}, within(1e-12));
        assertThat(active.add(1, new double[] {1, 0}, 2.5)).isTrue();
        assertThat(active.step()).containsExactly(new double[] {1, 0}, within(1e-12));
        assertThat(active.size()).isEqualTo(1);
        assertThat(active.multiplier(0)).isCloseTo(3, within(1e-12));
        assertThat(active.add(2, new double[] {-1, 0}, 1))
                .as("x >= 2 contradicts x <= 1")
                .isFalse();
    }

    private static Result solve(Problem problem, long evaluations, double... start) {
        return SUPERPOSE
                .solve(problem)
                .algorithm("sqp")
                .start(Point.ofReals(start))
                .evaluations(evaluations)
                .seed(1)
                .run();
    }

    private static double square(double value) {
        return value * value;
    }
}
