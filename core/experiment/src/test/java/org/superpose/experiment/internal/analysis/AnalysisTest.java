package org.superpose.experiment.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.superpose.Result;
import org.superpose.api.problem.Sense;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.StoredRun;
import org.superpose.experiment.internal.store.Trace;

class AnalysisTest {
    private static final double INFEASIBLE = Double.NaN;

    @Test
    void figuresCoverTheFeasibleRunsInTheProblemsSense() {
        Sample sample = sample(problem(Sense.MAXIMIZE, 9), 2, 4, INFEASIBLE, 4, 9, 6);
        assertThat(new double[] {sample.best(), sample.median(), sample.mean(), sample.worst(), sample.successRate()})
                .containsExactly(9, 4, 5, 2, 1 / 6.0);
        assertThat(sample.deviation()).isCloseTo(Math.sqrt(28 / 4.0), within(1e-15));
    }

    @Test
    void equalAndTinyValuesKeepTheirFigures() {
        ProblemFacts problem = problem(Sense.MINIMIZE, 0);
        assertThat(sample(problem, 0.1, 0.1, 0.1).mean()).isEqualTo(0.1);
        assertThat(sample(problem, 0.1, 0.1, 0.1).deviation()).isZero();
        assertThat(sample(problem, 1e-200, 2e-200, 3e-200).deviation()).isCloseTo(1e-200, withinPercentage(1e-10));
    }

    @Test
    void anAlgorithmGainsNothingByBeingInfeasibleOnItsHardRuns() {
        ProblemFacts problem = problem(Sense.MINIMIZE, 0);
        List<Sample> samples = List.of(
                sample(problem, 1, INFEASIBLE),
                sample(problem, 7, 9),
                sample(problem, INFEASIBLE, INFEASIBLE),
                sample(problem, 9, 7));
        assertThat(samples).extracting(sample -> sample.placesBehind(samples)).containsExactly(2, 0, 3, 0);
    }

    @Test
    void aCurveStartsWhereEnoughRunsAreFeasible() {
        List<Trace> traces = List.of(trace(1, 8, 5, 2), trace(3, 6), Trace.EMPTY);
        double[] median = new Convergence(traces, Sense.MINIMIZE, new double[] {2, 3, 9}).median();
        assertThat(median).containsExactly(Double.POSITIVE_INFINITY, 8, 6);
    }

    @Test
    void targetsLieEvenlyBetweenTheFirstAndTheLeastGap() {
        TargetShares shares = new TargetShares(2, new double[] {1, 2, 3});
        shares.add(
                problem(Sense.MINIMIZE, 0), List.of(List.of(trace(1, 100, 2, 1, 3, 0)), List.of(trace(1, 100, 3, 10))));
        assertThat(shares.of(0)).containsExactly(new double[] {1 / 51.0, 50 / 51.0, 1}, within(1e-12));
        assertThat(shares.of(1)).containsExactly(new double[] {1 / 51.0, 1 / 51.0, 25 / 51.0}, within(1e-12));
    }

    private static ProblemFacts problem(Sense sense, double best) {
        return new ProblemFacts("p", "", "", 1, sense, "objective", OptionalDouble.of(best), OptionalDouble.of(best));
    }

    private static Sample sample(ProblemFacts problem, double... objectives) {
        return new Sample(
                "a",
                problem,
                Arrays.stream(objectives)
                        .mapToObj(value -> new StoredRun(
                                0, Double.isNaN(value) ? 0 : value, !Double.isNaN(value), 1, 0, Optional.empty(), null))
                        .toList());
    }

    /** Takes a count of evaluations and an objective for each improvement. */
    private static Trace trace(int... pairs) {
        return Trace.of(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Result.Improvement(pairs[2 * i], pairs[2 * i + 1]))
                .toList());
    }
}
