package org.superpose.plugins.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Result;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.testkit.Contracts;

class LShadeTest {
    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("l-shade");
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContractsWithItsVariants() {
        return Contracts.algorithm(
                "l-shade", Map.of("sizing", "budget", "weights", "distance", "restart", true, "repair", 6));
    }

    @Test
    void solvesAShiftedRastriginFunctionAtThePapersBudget() {
        Problem rastrigin = Problem.minimize(
                RealSpace.box(5, -5, 5),
                x -> Arrays.stream(x)
                        .map(value -> (value - 1.5) * (value - 1.5) + 10 - 10 * Math.cos(2 * Math.PI * (value - 1.5)))
                        .sum());
        assertThat(SUPERPOSE
                        .solve(rastrigin)
                        .algorithm("l-shade")
                        .evaluations(50_000)
                        .seed(1)
                        .run()
                        .objective())
                .isLessThan(1e-8);
    }

    @Test
    void repairFindsTheLowestPointOfAThinShell() {
        Problem shell = Problem.minimize(
                        RealSpace.box(4, -2, 2), x -> Arrays.stream(x).sum())
                .subjectTo(Constraint.equality("radius", 1e-8), x -> ShortestMove.dot(x, x) - 1);
        Solve solve = SUPERPOSE.solve(shell).algorithm("l-shade").parameter("sizing", "budget");
        Result result = solve.parameter("repair", 6).evaluations(10_000).seed(1).run();
        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).isCloseTo(-2, within(1e-5));
    }

    @Test
    void theShortestMoveMeetsEveryEquationAndPassesOverADependentOne() {
        ShortestMove solver = new ShortestMove(4);
        boolean[] lastBlocked = {false, false, false, true};
        solver.require(new double[] {1, 1, 0, 5}, lastBlocked, 3);
        solver.require(new double[] {2, 2, 0, 0}, lastBlocked, 100);
        solver.require(new double[] {0, 1, 1, 5}, lastBlocked, 3);
        assertThat(solver.move()).containsExactly(new double[] {1, 2, 1, 0}, within(1e-12));
    }

    @Test
    void theHistoryRemembersTheWeightedLehmerMean() {
        SuccessHistory history = new SuccessHistory(1, true, new SplittableRandom(1));
        history.addSuccess(0.5, 0.2, 3);
        history.addSuccess(0.5, 0.6, 1);
        history.endGeneration();
        double mean = DoubleStream.generate(() -> history.drawCr(0))
                .limit(10_000)
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo((3 * 0.04 + 0.36) / (3 * 0.2 + 0.6), within(0.005));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCrossoverRateOfZeroIsFinalOnlyAsInThePaper(boolean terminal) {
        SuccessHistory history = new SuccessHistory(1, terminal, new SplittableRandom(1));
        for (double cr : new double[] {0, 0.9}) {
            history.addSuccess(0.5, cr, 1);
            history.endGeneration();
        }
        assertThat(history.drawCr(0) == 0).isEqualTo(terminal);
    }
}
