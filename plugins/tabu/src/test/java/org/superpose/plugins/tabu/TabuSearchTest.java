package org.superpose.plugins.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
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
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.Point;
import org.superpose.testkit.Contracts;

class TabuSearchTest {
    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Contracts.algorithm("tabu");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void fillsAKnapsackAsWellAsDynamicProgrammingInAnyUnitOfWeight(double unit) {
        Random random = new Random(3);
        int[] weights = random.ints(60, 1, 100).toArray();
        int[] profits = Arrays.stream(weights)
                .map(weight -> weight + random.nextInt(20))
                .toArray();
        int capacity = 900;
        int[] most = new int[capacity + 1];
        for (int item = 0; item < weights.length; item++) {
            for (int room = capacity; room >= weights[item]; room--) {
                most[room] = Math.max(most[room], most[room - weights[item]] + profits[item]);
            }
        }
        Problem knapsack = Problem.maximize(new BinarySpace(60), bits -> total(profits, bits))
                .subjectTo(bits -> unit * (total(weights, bits) - capacity));
        assertThat(solve(knapsack, 300_000).target(most[capacity]).run().objective())
                .isEqualTo(most[capacity]);
    }

    @Test
    void choosesTheTenBestWhereExactlyTenMustBeChosen() {
        int[] values = IntStream.rangeClosed(1, 300).toArray();
        int[] ones = IntStream.generate(() -> 1).limit(300).toArray();
        Problem choice = Problem.maximize(new BinarySpace(300), bits -> total(values, bits))
                .subjectTo(Constraint.equality("count", 0.5), bits -> total(ones, bits) - 10);
        assertThat(solve(choice, 50_000).target(2955).run().objective())
                .isEqualTo(IntStream.rangeClosed(291, 300).sum());
    }

    @Test
    void aDescentTakesOnePassOverManyBits() {
        int[] values = IntStream.rangeClosed(1, 2000).toArray();
        Problem sum = Problem.minimize(new BinarySpace(2000), bits -> total(values, bits));
        assertThat(solve(sum, 2001).run().objective()).isZero();
    }

    @Test
    void climbsOutOfALocalOptimumWithoutStartingAgain() {
        // Each of the first three bits costs 1, but all three together gain 10. No flip or exchange shows that.
        int[] costs = {1, 1, 1, 5, 5, 5, 5, 5};
        Problem trap = Problem.minimize(
                new BinarySpace(8), bits -> total(costs, bits) - (bits[0] && bits[1] && bits[2] ? 10 : 0));
        Result result = solve(trap, 2000)
                .parameter("exchanges", 0)
                .parameter("stall", 10_000)
                .start(Point.ofBits(new boolean[8]))
                .run();
        assertThat(result.objective()).isEqualTo(-7);
    }

    private static Solve solve(Problem problem, long evaluations) {
        return SUPERPOSE
                .solve(problem)
                .algorithm("tabu")
                .evaluations(evaluations)
                .seed(1);
    }

    private static int total(int[] amounts, boolean[] bits) {
        int total = 0;
        for (int i = 0; i < bits.length; i++) {
            total += bits[i] ? amounts[i] : 0;
        }
        return total;
    }
}
