package org.superpose.plugins.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Trait;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.Variable;
import org.superpose.testkit.Contracts;

class AutoTest {
    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("auto");
    }

    @Test
    void fiftyEvaluationsSolveASmallBowl() {
        assertThat(solve(Problem.minimize(RealSpace.box(3, -5, 5), AutoTest::bowl), 50)
                        .objective())
                .isLessThan(1e-8);
    }

    @Test
    void aThousandVariablesNeedFewEvaluationsEach() {
        assertThat(solve(Problem.minimize(RealSpace.box(1000, -5, 5), AutoTest::bowl), 20_000)
                        .objective())
                .isLessThan(1e-3);
    }

    @Test
    void findsTheCheapestCanOfAGivenVolumeWithAWholeNumberOfRibs() {
        RealSpace space = RealSpace.of(
                Variable.continuous("r", 1, 10), Variable.continuous("h", 1, 30), Variable.integer("ribs", 0, 8));
        Problem can = Problem.minimize(space, x -> 2 * Math.PI * x[0] * (x[0] + x[1]) + Math.abs(x[2] - 5.2))
                .subjectTo(Constraint.equality("volume", 1e-6), x -> x[0] * x[0] * x[1] - 128);
        Result result = solve(can, 300);
        // The best can is as high as it is wide.
        assertThat(result.feasible()).isTrue();
        assertThat(result.point().reals()).containsExactly(new double[] {4, 8, 5}, within(1e-3));
    }

    @Test
    void seesThroughNoiseAndTakesNoDifferencesOfIt() {
        Result result = solve(new NoisyBowl(), 5000);
        assertThat(bowl(result.point().reals())).isLessThan(0.05);
        assertThat(result.members()).extracting(Result.Contribution::id).doesNotContain("sqp");
    }

    @Test
    void severalEpochsRepeatOnAnyNumberOfThreads() {
        Problem ripples = Problem.minimize(RealSpace.box(2, -5, 5), x -> bowl(x) + Math.sin(40 * x[0] * x[1]))
                .threadSafe();
        Result alone =
                SUPERPOSE.solve(ripples).evaluations(30_000).seed(1).threads(1).run();
        Result shared =
                SUPERPOSE.solve(ripples).evaluations(30_000).seed(1).threads(4).run();
        assertThat(shared.trace()).isEqualTo(alone.trace());
        assertThat(shared.members()).isEqualTo(alone.members());
    }

    private static Result solve(Problem problem, long evaluations) {
        return SUPERPOSE.solve(problem).evaluations(evaluations).seed(1).run();
    }

    private static double bowl(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += (value - 1.7) * (value - 1.7);
        }
        return sum;
    }

    private record NoisyBowl() implements Problem {
        @Override
        public Space space() {
            return RealSpace.box(5, -5, 5);
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.NOISY);
        }

        @Override
        public Evaluator newEvaluator() {
            return (point, evaluation) -> bowl(point.reals()) + 0.02 * evaluation.gaussianNoise();
        }
    }
}
