package org.superpose.plugins.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.problem.FunctionProblem;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;

class DiscretePlanTest {
    private static final int SIZE = 12;
    private static final Problem ORDER = Problem.minimize(new PermutationSpace(SIZE), DiscretePlanTest::displacement);
    private static final FunctionProblem<boolean[]> BITS =
            Problem.minimize(new BinarySpace(40), DiscretePlanTest::ones);

    @AutoClose
    private static final Superpose SUPERPOSE =
            Superpose.builder().extension(Stranger.sampling("sampler")).build();

    @Test
    void aSmallBudgetGoesToTheOneMemberThatSuitsTheProblem() {
        assertThat(members(ORDER, 1000)).containsExactly("annealing");
        assertThat(members(BITS, 5000)).containsExactly("annealing");
        assertThat(members(BITS.subjectTo(bits -> 5 - ones(bits)), 5000)).containsExactly("tabu");
    }

    @Test
    void anAmpleBudgetGivesEveryMemberAHeat() {
        assertThat(members(ORDER, 50_000)).containsExactlyInAnyOrder("annealing", "iterated-greedy", "ga");
    }

    @Test
    void theWinnerOfTheHeatsGetsMostOfTheBudget() {
        Result result = SUPERPOSE
                .solve(BITS)
                .parameter("members", "sampler,ga")
                .evaluations(20_000)
                .seed(1)
                .run();
        assertThat(result.objective()).isZero();
        assertThat(result.members())
                .filteredOn(member -> member.id().equals("ga"))
                .singleElement()
                .satisfies(winner -> assertThat(winner.evaluations()).isGreaterThan(14_000));
    }

    @Test
    void severalSeatsRepeatOnAnyNumberOfThreads() {
        Problem rugged = Problem.minimize(new BinarySpace(24), bits -> Math.abs(Arrays.hashCode(bits) * 40_503.0 % 1e9))
                .threadSafe();
        List<Result> results = Stream.of(1, 3)
                .map(threads -> SUPERPOSE
                        .solve(rugged)
                        .evaluations(1_000_001)
                        .seed(1)
                        .threads(threads)
                        .run())
                .toList();
        assertThat(results.get(0).evaluations()).isEqualTo(1_000_001);
        assertThat(results.get(1).trace()).isEqualTo(results.get(0).trace());
        assertThat(results.get(1).members()).isEqualTo(results.get(0).members());
    }

    private static List<String> members(Problem problem, long evaluations) {
        return SUPERPOSE.solve(problem).evaluations(evaluations).seed(1).run().members().stream()
                .map(Result.Contribution::id)
                .toList();
    }

    private static double displacement(int[] order) {
        return IntStream.range(0, SIZE).map(i -> Math.abs(order[i] - i)).sum();
    }

    private static double ones(boolean[] bits) {
        return (double) IntStream.range(0, bits.length).filter(i -> bits[i]).count();
    }
}
