package org.superpose.plugins.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;
import org.superpose.testkit.Contracts;

class AnnealingTest {
    private static final int SIDE = 6;

    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Contracts.algorithm("annealing");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void toursAGridInSingleStepsAtAnyScale(double step) {
        Problem tour = Problem.minimize(new PermutationSpace(SIDE * SIDE), order -> step * length(order));
        assertThat(solve(tour, 40_000).objective() / step).isCloseTo(SIDE * SIDE, within(1e-9));
    }

    @Test
    void aSmallBudgetIsSpentOnDescent() {
        Problem ones = Problem.minimize(new BinarySpace(100), bits ->
                (double) IntStream.range(0, 100).filter(i -> bits[i]).count());
        assertThat(solve(ones, 1000).objective()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.2})
    void theThermostatHoldsItsTarget(double target) {
        Random random = new Random(1);
        Thermostat thermostat = new Thermostat(random);
        thermostat.aimAt(target, 200_000);
        long taken =
                random.doubles(200_000, 1, 1000).filter(thermostat::accepts).count();
        assertThat(taken / 200_000.0).isCloseTo(target, within(target / 5));
    }

    @Test
    void theRouletteFavoursTheKindThatPaysAndForgetsNone() {
        Roulette roulette = new Roulette(3, new Random(1));
        roulette.reward(1, 5);
        roulette.update();
        int[] draws = new int[3];
        IntStream.range(0, 1000).forEach(i -> draws[roulette.draw()]++);
        assertThat(draws[1]).isGreaterThan(900);
        assertThat(draws).doesNotContain(0);
    }

    private static Result solve(Problem problem, long evaluations) {
        return SUPERPOSE
                .solve(problem)
                .algorithm("annealing")
                .evaluations(evaluations)
                .seed(1)
                .run();
    }

    private static double length(int[] tour) {
        double length = 0;
        int from = tour[tour.length - 1];
        for (int to : tour) {
            int across = from % SIDE - to % SIDE;
            int down = from / SIDE - to / SIDE;
            length += Math.sqrt(across * across + down * down);
            from = to;
        }
        return length;
    }
}
