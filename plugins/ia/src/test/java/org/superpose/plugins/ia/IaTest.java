package org.superpose.plugins.ia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Result;
import org.superpose.Solve;
import org.superpose.Stop;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.testkit.Contracts;

class IaTest {
    private static final Superpose SUPERPOSE = Superpose.create();

    private final List<double[]> seen = new ArrayList<>();

    @AfterAll
    static void close() {
        SUPERPOSE.close();
    }

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Contracts.algorithm("ia");
    }

    @Test
    void partiesStartAlongTheDiagonal() {
        solve(Map.of()).evaluations(150).run();
        assertThat(seen).allMatch(IaTest::isOnDiagonal);
        assertThat(seen.stream().collect(Collectors.groupingBy(x -> slice(x[0]), Collectors.counting())))
                .hasSize(5)
                .allSatisfy((slice, members) -> assertThat(members).isEqualTo(30));
    }

    /** Five leaders take 3 samples and each follower 6. A deserter takes none in the iteration in which it leaves. */
    @ParameterizedTest
    @CsvSource({"1e99, 145", "0, 140"})
    void anIterationSamplesNearEveryoneAndEveryLeader(double desertion, int followers) {
        Result result = solve(Map.of("iterations", 2, "desertion", desertion)).run();
        assertThat(result.evaluations()).isEqualTo(150 + 2 * (5 * 3 + followers * 6));
        assertThat(result.stop()).isEqualTo(Stop.FINISHED);
    }

    @Test
    void noPartyFallsBelowThreeMembers() {
        assertThat(solve(Map.of("iterations", 4, "individuals", 15)).run().evaluations())
                .isEqualTo(15 + 4 * (5 * 3 + 10 * 6));
    }

    @Test
    void aFixedRadiusStaysByTheFirstPoints() {
        double reached = solve(Map.of("radius", "fixed")).run().objective();
        double first =
                seen.stream().limit(150).mapToDouble(IaTest::distance).min().orElseThrow();
        assertThat(reached).isBetween(first - 0.01, first);
    }

    @Test
    void aShrinkingRadiusEndsAtTheReduction() {
        assertThat(solve(Map.of()).run().objective()).isLessThan(20 * 1e-6);
        assertThat(solve(Map.of("reduction", 0.01)).run().objective()).isBetween(1e-4, 20 * 0.01);
    }

    @Test
    void confinedPartiesNeverLeaveTheDiagonal() {
        solve(Map.of("confine", true)).run();
        assertThat(seen).allMatch(x -> Math.abs(x[0] - x[1]) <= 20);
    }

    @ParameterizedTest
    @CsvSource({"RANK, 0.167, 0.5, 0.333", "FITNESS, 0.143, 0.571, 0.286"})
    void theRouletteFavoursBetterSamples(Roulette roulette, double worst, double best, double middle) {
        RandomGenerator random = new SplittableRandom(1);
        double[] shares = new double[3];
        for (int spin = 0; spin < 20_000; spin++) {
            shares[roulette.spin(new double[] {-2, -5, -4}, new int[] {1, 2, 0}, random)] += 1 / 20_000.0;
        }
        assertThat(shares).containsExactly(new double[] {worst, best, middle}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "parties, 200, 600 for 200 parties",
        "individuals, 14, 15 for 5 parties",
        "individuals, 2000000000, at most"
    })
    void refusesPartiesThatCannotBeFormed(String name, int value, String message) {
        assertThatThrownBy(() -> solve(Map.of(name, value)).run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Solve solve(Map<String, ?> parameters) {
        Problem problem = Problem.minimize(RealSpace.box(2, 0, 100), x -> {
            seen.add(x.clone());
            return distance(x);
        });
        return SUPERPOSE
                .solve(problem)
                .algorithm("ia")
                .parameters(parameters)
                .evaluations(20_000)
                .seed(1);
    }

    /** The optimum lies off the diagonal. */
    private static double distance(double[] x) {
        return Math.abs(x[0] - 25) + Math.abs(x[1] - 70);
    }

    private static int slice(double coordinate) {
        return (int) (coordinate / 20);
    }

    private static boolean isOnDiagonal(double[] x) {
        return slice(x[0]) == slice(x[1]);
    }
}
