package org.superpose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Member;
import org.superpose.api.search.Run;
import org.superpose.api.space.RealSpace;

class CoalitionTest {
    private static final Algorithm SAMPLER = Scripts.algorithm("sampler", Scripts::randomBatches);
    private static final Algorithm THROWER = Scripts.algorithm("thrower", run -> {
        run.firstSolution();
        throw new IllegalStateException("out of ideas");
    });

    private static Consumer<Run> rounds(boolean forgiving, String... ids) {
        return run -> {
            List<Member> members = Arrays.stream(ids).map(run::member).toList();
            if (forgiving) {
                members.forEach(Member::dropOnFailure);
            }
            while (true) {
                members.forEach(member -> member.assign(null, 30, Run.UNLIMITED));
                run.runRound(members);
            }
        };
    }

    private static Result run(Consumer<Run> coalition, int threads) {
        try (Superpose superpose = Scripts.running(coalition, SAMPLER, THROWER)) {
            return superpose
                    .solve(Scripts.SPHERE)
                    .evaluations(1000)
                    .seed(5)
                    .threads(threads)
                    .run();
        }
    }

    @Test
    void membersShareTheBudgetAndThreadsDecideNothing() {
        Result alone = run(rounds(false, "sampler", "sampler", "sampler"), 1);
        Result parallel = run(rounds(false, "sampler", "sampler", "sampler"), 8);
        assertThat(alone.evaluations()).isEqualTo(1000);
        assertThat(parallel.trace()).isEqualTo(alone.trace());
        assertThat(parallel.point()).isEqualTo(alone.point());
    }

    @Test
    void aMemberThatThrowsIsNamedAndMayBeDropped() {
        assertThat(run(rounds(false, "sampler", "thrower"), 2).error().orElseThrow())
                .contains("'thrower'", "out of ideas");
        Result result = run(rounds(true, "sampler", "thrower"), 2);
        assertThat(result.warnings()).singleElement().asString().contains("'thrower'", "dropped");
        assertThat(result.members())
                .extracting(Result.Contribution::evaluations)
                .containsExactly(999L, 1L);
    }

    @Test
    void patienceEndsARoundAndATieMovesTheMembersBest() {
        List<Double> seen = new ArrayList<>();
        Consumer<Run> coalition = run -> {
            Member member = run.member("visitor");
            member.assign(null, Run.UNLIMITED, 2);
            run.runRound(List.of(member));
            seen.add(member.best().reals()[0]);
        };
        try (Superpose superpose =
                Scripts.running(coalition, Scripts.algorithm("visitor", Scripts.visiting(3, 1, -1, 2, 0)))) {
            Result result = superpose
                    .solve(Problem.minimize(RealSpace.box(1, -5, 5), x -> Math.abs(x[0])))
                    .run();
            assertThat(result.evaluations()).isEqualTo(4);
            assertThat(result.point().reals()).containsExactly(1);
            assertThat(seen).containsExactly(-1.0);
        }
    }
}
