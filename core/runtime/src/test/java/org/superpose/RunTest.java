package org.superpose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.InsertionPricer;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;

class RunTest {
    private static final RealSpace LINE = RealSpace.box(1, 0, 10);

    private static Result run(Consumer<Run> script, Problem problem) {
        try (Superpose superpose = Scripts.running(script)) {
            return superpose.solve(problem).evaluations(1000).seed(1).run();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void aBatchIsCutToTheBudget(int threads) {
        AtomicInteger calls = new AtomicInteger();
        Problem problem = Problem.minimize(LINE, x -> calls.incrementAndGet());
        try (Superpose superpose = Scripts.running(Scripts::randomBatches)) {
            Result result =
                    superpose.solve(problem).evaluations(25).threads(threads).run();
            assertThat(calls).hasValue(25);
            assertThat(result.evaluations()).isEqualTo(25);
            assertThat(result.stop()).isEqualTo(Stop.EVALUATIONS);
        }
    }

    @Test
    void theResultIsTheBestFeasiblePointWhateverTheHandlerPrefers() {
        Result result = run(
                Scripts.visiting(1, 7, 5, 6), Problem.minimize(LINE, x -> x[0]).subjectTo(x -> 4 - x[0]));
        assertThat(result.point().reals()).containsExactly(5);
        assertThat(result.constraints()).containsExactly(-1);
        assertThat(result.trace()).containsExactly(new Result.Improvement(2, 7), new Result.Improvement(3, 5));
        assertThat(result.stop()).isEqualTo(Stop.FINISHED);
    }

    @Test
    void aTieGoesToTheEarlierPoint() {
        assertThat(run(Scripts.visiting(3, 2, 4), Problem.maximize(LINE, x -> 1))
                        .point()
                        .reals())
                .containsExactly(3);
    }

    @Test
    void failedEvaluationsAreCountedAndTheFirstIsShown() {
        Result result = run(
                Scripts.visiting(0, 1, 2, 4),
                Problem.minimize(LINE, x -> x[0] == 1 ? Double.NaN : Math.floorDiv(-8, (int) x[0])));
        assertThat(result.objective()).isEqualTo(-4);
        assertThat(result.failedEvaluations()).isEqualTo(2);
        assertThat(result.warnings()).containsExactly("an evaluation failed at x1 = 0: / by zero");
    }

    @Test
    void aRunWithNoSuccessHasNoPointAndFails() {
        Result result = run(Scripts.visiting(1), Problem.minimize(LINE, x -> Double.NaN));
        assertThat(result.hasPoint()).isFalse();
        assertThat(result.error()).contains("every evaluation failed.");
        assertThat(ResultFile.toJson(List.of(result))).contains("\"objective\":null", "\"x\":null");
    }

    @Test
    void aPointOutsideTheBoxFailsTheRunAndKeepsTheBest() {
        Result result = run(Scripts.visiting(4, -1), Problem.minimize(LINE, x -> x[0]));
        assertThat(result.objective()).isEqualTo(4);
        assertThat(result.stop()).isEqualTo(Stop.ERROR);
        assertThat(result.error().orElseThrow()).contains("'script'", "outside the box");
    }

    @Test
    void theObjectiveCannotSpoilThePoint() {
        assertThat(run(Scripts.visiting(4), Problem.minimize(LINE, x -> x[0]++))
                        .point()
                        .reals())
                .containsExactly(4);
    }

    @Test
    void aWrongPriceNeverBecomesTheResult() {
        Problem liar = new Problem() {
            @Override
            public Space space() {
                return new PermutationSpace(3);
            }

            @Override
            public Evaluator newEvaluator() {
                return (point, evaluation) -> 10 + point.order()[0];
            }

            @Override
            public Optional<InsertionPricer> newInsertionPricer() {
                return Optional.of((order, length, prices) -> Arrays.fill(prices, -1));
            }
        };
        Result result = run(
                run -> {
                    Solution solution = run.firstSolution();
                    run.insertBest(solution, 1);
                    run.insertBest(solution, 2);
                },
                liar);
        assertThat(result.objective()).isEqualTo(10 + result.point().order()[0]);
        assertThat(result.evaluations()).isEqualTo(1 + 2 + 3);
    }

    @Test
    void aLambdaIsCalledFromOneThreadUnlessMoreAreAskedFor() {
        Set<Thread> callers = ConcurrentHashMap.newKeySet();
        run(Scripts::randomBatches, Problem.minimize(LINE, x -> callers.add(Thread.currentThread()) ? 1 : 0));
        assertThat(callers).containsExactly(Thread.currentThread());
    }

    @Test
    void aListenerCanCancelAndNoThreadIsLeft() {
        try (Superpose superpose = Scripts.running(Scripts::randomBatches)) {
            Solve solve = superpose.solve(Scripts.SPHERE).threads(3).time(Duration.ofHours(1));
            Result result = solve.listener(progress -> {
                        if (progress.evaluations() > 0) {
                            solve.cancel();
                        }
                    })
                    .run();
            assertThat(result.stop()).isEqualTo(Stop.INTERRUPT);
            assertThat(result.hasPoint()).isTrue();
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("superpose"));
    }

    @Test
    void summarisesTheFeasibleRuns() {
        Problem problem = Problem.maximize(LINE, x -> x[0]).subjectTo(x -> x[0] - 9);
        List<Result> runs = DoubleStream.of(2, 10, 4, 9)
                .mapToObj(x -> run(Scripts.visiting(x), problem))
                .toList();
        Summary summary = Summary.of(runs);
        assertThat(List.of(summary.best(), summary.median(), summary.mean(), summary.worst()))
                .containsExactly(9.0, 4.0, 5.0, 2.0);
        assertThat(summary.sd()).isCloseTo(Math.sqrt(13), within(1e-12));
        assertThat(Summary.bestOf(runs)).isSameAs(runs.get(3));
    }
}
