package org.superpose.plugins.iteratedgreedy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Indices;
import org.superpose.api.problem.InsertionPricer;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Space;
import org.superpose.testkit.Contracts;

class IteratedGreedyTest {
    private static final int JOBS = 20;
    private static final int[] TIMES = new Random(1).ints(JOBS, 1, 100).toArray();

    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    /** Jobs on one machine, by the sum of their ends. It notes the length of each order that it is asked to extend. */
    private record OneMachine(List<Integer> lengths) implements Problem {
        @Override
        public Space space() {
            return new PermutationSpace(JOBS);
        }

        @Override
        public Evaluator newEvaluator() {
            return (point, evaluation) -> sumOfEnds(point.order());
        }

        @Override
        public Optional<InsertionPricer> newInsertionPricer() {
            return Optional.of((order, length, prices) -> {
                lengths.add(length);
                for (int place = 0; place <= length; place++) {
                    int[] longer = Arrays.copyOf(order, length + 1);
                    System.arraycopy(order, place, longer, place + 1, length - place);
                    longer[place] = order[length];
                    prices[place] = sumOfEnds(longer);
                }
            });
        }
    }

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Stream.concat(
                Contracts.algorithm("iterated-greedy"),
                Contracts.algorithm("iterated-greedy", Map.of("partial-search", true, "removals", 2)));
    }

    @Test
    void findsShortestJobFirstWithPricesAndWithout() {
        int[] shortestFirst = Indices.byFalling(JOBS, job -> -TIMES[job]);
        Problem plain = Problem.minimize(new PermutationSpace(JOBS), IteratedGreedyTest::sumOfEnds);
        for (Problem problem : List.of(plain, new OneMachine(new ArrayList<>()))) {
            assertThat(solve(problem).run().objective()).isEqualTo(sumOfEnds(shortestFirst));
        }
    }

    @Test
    void putsFourJobsBackOneByOne() {
        OneMachine problem = new OneMachine(new ArrayList<>());
        solve(problem).run();
        assertThat(problem.lengths().stream().filter(length -> length < JOBS - 1))
                .startsWith(16, 17, 18, 16, 17, 18);
    }

    @Test
    void aPartialSearchGivesEachRemainingJobATurn() {
        OneMachine problem = new OneMachine(new ArrayList<>());
        solve(problem).parameter("partial-search", true).run();
        assertThat(problem.lengths().stream()
                        .filter(length -> length < JOBS - 1)
                        .limit(16))
                .hasSize(16)
                .containsOnly(15);
    }

    private static Solve solve(Problem problem) {
        return SUPERPOSE
                .solve(problem)
                .algorithm("iterated-greedy")
                .evaluations(10_000)
                .seed(1);
    }

    private static double sumOfEnds(int[] order) {
        int now = 0;
        int sum = 0;
        for (int job : order) {
            now += TIMES[job];
            sum += now;
        }
        return sum;
    }
}
