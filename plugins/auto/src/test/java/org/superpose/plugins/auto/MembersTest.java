package org.superpose.plugins.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Result;
import org.superpose.Stop;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Run;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.RealSpace;

class MembersTest {
    private static final Problem BOWL = Problem.minimize(RealSpace.box(2, -1, 3), x -> x[0] * x[0] + x[1] * x[1]);
    private static final Problem BITS = Problem.minimize(new BinarySpace(8), bits -> Arrays.hashCode(bits) % 101);

    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.builder()
            .extension(Stranger.sampling("sampler"))
            .extension(Stranger.throwing("broken"))
            .extension(new Stranger("idle", run -> {}))
            .extension(new Stranger("brief", Run::firstSolution))
            .build();

    static Stream<Problem> problems() {
        return Stream.of(BOWL, BITS);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aMemberThatThrowsIsNamedAndItsShareGoesToTheOthers(Problem problem) {
        Result result = solve(problem, "broken,sampler", 500);
        assertThat(result.warnings()).singleElement().asString().contains("broken", "out of order");
        assertThat(shares(result)).isEqualTo(Map.of("broken", 0L, "sampler", 500L));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theRunFailsWhenEveryMemberHasThrown(Problem problem) {
        Result result = solve(problem, "broken", 500);
        assertThat(result.stop()).isEqualTo(Stop.ERROR);
        assertThat(result.failure().orElseThrow()).hasMessageContaining("every member has failed");
    }

    @ParameterizedTest
    @MethodSource("problems")
    void membersThatReturnEarlyNeitherHangTheRunNorWasteItsBudget(Problem problem) {
        assertThat(solve(problem, "idle", 500).stop()).isEqualTo(Stop.FINISHED);
        assertThat(solve(problem, "sampler,idle,brief", 500).evaluations()).isEqualTo(500);
    }

    @Test
    void theLeaderGetsMostOfTheBudget() {
        Map<String, Long> shares = shares(solve(BOWL, "de,sampler", 60_000));
        assertThat(shares.get("de")).isGreaterThan(3 * shares.getOrDefault("sampler", 0L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coordinate-search", "sqp", "cmaes", "l-shade", "de", "sqp,l-shade"})
    void anyOfItsMembersWillDoAlone(String members) {
        Result result = solve(BOWL, members, 3000);
        assertThat(result.evaluations()).isEqualTo(3000);
        assertThat(result.objective()).isLessThan(1e-6);
    }

    @Test
    void aMemberThatIsUnknownOrCannotSearchTheSpaceIsRefused() {
        assertThatThrownBy(() -> solve(BOWL, "cmeas", 10))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'cmaes'");
        assertThatThrownBy(() -> solve(BITS, "cmaes", 10))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cmaes cannot search a binary space");
    }

    @Test
    void aReserveStandsInOnlyWhereNoRegularMemberIsInstalled() {
        assertThat(SUPERPOSE.solve(BOWL).setup().parameters()).containsEntry("members", RealPlan.MEMBERS);
        try (Superpose small = onlyAuto().extension(Stranger.sampling("pso")).build()) {
            assertThat(shares(small.solve(BOWL).evaluations(100).run())).isEqualTo(Map.of("pso", 100L));
        }
    }

    @Test
    void withoutAUsableMemberItNamesThePluginsThatSuitTheSpace() {
        try (Superpose empty = onlyAuto().build()) {
            assertThatThrownBy(() -> empty.solve(BOWL).run())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("plugins cmaes, de and sqp");
            assertThatThrownBy(() -> empty.solve(BITS).run())
                    .hasMessageContaining("tabu")
                    .hasMessageNotContaining("cmaes");
        }
    }

    private static Superpose.Builder onlyAuto() {
        return Superpose.builder().classPath(null).extension(new Auto());
    }

    private static Result solve(Problem problem, String members, long evaluations) {
        return SUPERPOSE
                .solve(problem)
                .parameter("members", members)
                .evaluations(evaluations)
                .seed(1)
                .run();
    }

    private static Map<String, Long> shares(Result result) {
        return result.members().stream()
                .collect(Collectors.toMap(Result.Contribution::id, Result.Contribution::evaluations));
    }
}
