package org.superpose.plugins.wsar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Result;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Parameters;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.Variable;
import org.superpose.testkit.Contracts;

class WsarTest {
    private static final Problem LINE = Problem.minimize(RealSpace.box(1, 1, 2), x -> x[0]);

    private final Idler idler = new Idler();
    private final Superpose superpose = Superpose.builder().extension(idler).build();

    /** A member that knows nothing of coalitions, and never improves its start. */
    private static final class Idler implements Algorithm {
        private final List<Long> shares = new ArrayList<>();
        private final List<Long> patiences = new ArrayList<>();

        @Override
        public Description description() {
            return Description.of("idler", "Evaluates its start again and again");
        }

        @Override
        public void search(Run run) {
            shares.add(run.remaining());
            patiences.add(run.patience());
            Solution start = run.firstSolution();
            while (true) {
                run.evaluate(start);
            }
        }
    }

    @AfterEach
    void close() {
        superpose.close();
    }

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Stream.of("wsar", "p-wsar").flatMap(Contracts::algorithm);
    }

    @Test
    void seatsShareWhatIsLeftAndDrawTheirPatience() {
        Result result =
                coalition().parameter("members", "idler").evaluations(10_008).run();
        assertThat(result.evaluations()).isEqualTo(10_008);
        assertThat(idler.shares).startsWith(2001L, 2001L, 2001L, 2000L, 2000L);
        assertThat(idler.patiences).allMatch(patience -> patience >= 250 && patience <= 1000);
        assertThat(Set.copyOf(idler.patiences)).hasSizeGreaterThan(5);
    }

    @Test
    void everyNamedMemberGetsASeat() {
        Result result = coalition().parameter("members", "rs,ta,gd,gs,sa,idler").run();
        assertThat(result.members()).hasSize(6).allMatch(member -> member.evaluations() > 0);
    }

    @Test
    void refusesSettingsThatDoNotGoTogether() {
        assertThatThrownBy(() -> coalition()
                        .parameter("members", "sa,ta,gd")
                        .parameter("solutions", 2)
                        .run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("3 members but only 2 solutions");
        assertThatThrownBy(() -> coalition().parameter("min-patience", 2000).run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("max-patience");
    }

    @Test
    void givenMovesReachTheMembers() {
        Point forAll = coalition()
                .parameter("members", "gs")
                .parameter("moves", "gaussian-step")
                .run()
                .point();
        Point forMember = coalition()
                .parameter("members", "gs")
                .parameter("gs.moves", "gaussian-step")
                .run()
                .point();
        assertThat(forAll)
                .isEqualTo(forMember)
                .isNotEqualTo(coalition().parameter("members", "gs").run().point());
    }

    @Test
    void onlyWsarOnBitsKeepsWorseMovesByDefault() {
        Space bits = new BinarySpace(4);
        assertThat(defaults(new Wsar(), bits))
                .containsAllEntriesOf(Map.of("acceptance", "always", "solutions", 20, "step", 0.5, "phi", 0.01));
        assertThat(defaults(new ParallelWsar(), bits))
                .containsAllEntriesOf(Map.of("acceptance", "not-worse", "solutions", 5));
        assertThat(defaults(new Wsar(), LINE.space()))
                .containsAllEntriesOf(Map.of("acceptance", "not-worse", "step", 0.035, "phi", 0.001));
    }

    @Test
    void aSteepTauMakesTheSuperpositionsTheBestAndTheWorstOrder() {
        List<int[]> seen = new ArrayList<>();
        Problem byTurn = Problem.minimize(new PermutationSpace(12), order -> {
            seen.add(order.clone());
            return seen.size();
        });
        superpose
                .solve(byTurn)
                .algorithm("wsar")
                .parameter("tau", 50)
                .evaluations(22)
                .seed(1)
                .run();
        assertThat(seen.get(20)).containsExactly(seen.get(0));
        assertThat(seen.get(21)).containsExactly(seen.get(19));
    }

    @Test
    void theBestWalksAndTheOthersAreAttractedAndRepelled() {
        List<Double> seen = new ArrayList<>();
        Problem problem =
                Problem.minimize(RealSpace.of(Variable.continuous("x", 0, 9).withStartRange(4, 5)), x -> {
                    seen.add(x[0]);
                    return x[0];
                });
        superpose
                .solve(problem)
                .algorithm("wsar")
                .parameter("tau", 50)
                .evaluations(42)
                .seed(1)
                .run();
        double best = Collections.min(seen.subList(0, 20));
        double worst = Collections.max(seen.subList(0, 20));
        for (int i = 0; i < 20; i++) {
            double x = seen.get(i);
            assertThat(seen.get(22 + i))
                    .isBetween(x == best ? 0.965 * x : best - (worst - x), x == best ? 1.035 * x : x)
                    .isNotEqualTo(x);
        }
    }

    private Solve coalition() {
        return superpose
                .solve(Problem.minimize(RealSpace.box(3, -1, 2), x -> x[0] * x[0] + x[1] * x[1] + x[2] * x[2]))
                .algorithm("p-wsar")
                .evaluations(3000)
                .threads(1)
                .seed(1);
    }

    private static Map<String, Object> defaults(Algorithm algorithm, Space space) {
        return algorithm
                .configure(Parameters.of(algorithm.description(), Map.of()), space)
                .asMap();
    }
}
