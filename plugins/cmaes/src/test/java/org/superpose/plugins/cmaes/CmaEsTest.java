package org.superpose.plugins.cmaes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.testkit.Contracts;

class CmaEsTest {
    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("cmaes");
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContractsWithItsVariants() {
        return Contracts.algorithm(
                "cmaes", Map.of("covariance", "diagonal", "restarts", "races", "model", 100, "margin", 0.2));
    }

    @Test
    void theRatesForTenVariablesFollowTheTutorial() {
        Rates rates = new Rates(10, 10, CmaEs.Shape.FULL);
        assertThat(Arrays.copyOf(rates.weights, 5))
                .containsExactly(new double[] {0.4563, 0.2708, 0.1622, 0.0852, 0.0255}, within(1e-4));
        assertThat(new double[] {rates.muEff, rates.cSigma, rates.cc, rates.c1, rates.cMu})
                .containsExactly(new double[] {3.1673, 0.2844, 0.2950, 0.0153, 0.0236}, within(1e-4));
    }

    @Test
    void onlyTheFullCovarianceLearnsATiltedEllipsoid() {
        assertThat(solve(ellipsoid(true), Map.of(), 6000)).isLessThan(1e-8);
        assertThat(solve(ellipsoid(true), Map.of("covariance", "diagonal"), 6000))
                .isGreaterThan(1e-3);
        assertThat(solve(ellipsoid(false), Map.of("covariance", "diagonal"), 3500))
                .isLessThan(1e-8);
    }

    @Test
    void theModelSolvesAQuadraticInAFractionOfTheEvaluations() {
        assertThat(solve(ellipsoid(true), Map.of("model", 100), 600)).isLessThan(1e-8);
    }

    @Test
    void convergesOnAnOptimumInACorner() {
        assertThat(solve(
                        Problem.minimize(
                                RealSpace.box(6, 0, 1), x -> Arrays.stream(x).sum()),
                        Map.of(),
                        4000))
                .isLessThan(1e-8);
    }

    @Test
    void racesFindANarrowBasinBesideAWideOne() {
        Problem twoBasins =
                Problem.minimize(RealSpace.box(3, 0, 1), x -> Math.min(1 + distance(x, 0.4), 6 * distance(x, 0.9)));
        assertThat(solve(twoBasins, Map.of("restarts", "races", "sigma", 0.01), 20_000))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.3, true"})
    void aMarginKeepsAnIntegerMovingWhileTheRestConverges(double margin, boolean moving) {
        List<Double> counts = new ArrayList<>();
        RealSpace space = RealSpace.of(Variable.integer("n", -3, 3), Variable.continuous("x", -3, 3));
        Problem problem = Problem.minimize(space, x -> counts.add(x[0]) ? x[0] * x[0] + x[1] * x[1] : 0);
        solve(problem, Map.of("margin", margin), 400);
        assertThat(counts.subList(300, 400).stream().anyMatch(n -> n != 0)).isEqualTo(moving);
    }

    @Test
    void refusesAFullCovarianceThatIsTooLarge() {
        Problem huge = Problem.minimize(RealSpace.box(5000, 0, 1), x -> x[0]);
        assertThatThrownBy(() -> solve(huge, Map.of("covariance", "full"), 10))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Use diagonal");
    }

    private static double solve(Problem problem, Map<String, ?> parameters, long evaluations) {
        return SUPERPOSE
                .solve(problem)
                .algorithm("cmaes")
                .parameters(parameters)
                .evaluations(evaluations)
                .seed(1)
                .run()
                .objective();
    }

    private static double distance(double[] x, double centre) {
        return Math.sqrt(Arrays.stream(x)
                .map(value -> (value - centre) * (value - centre))
                .sum());
    }

    /** Its condition number is a million. A reflection in the diagonal's normal plane tilts it. */
    private static Problem ellipsoid(boolean tilted) {
        return Problem.minimize(RealSpace.box(10, -5, 5), x -> {
            double reflection = tilted ? 2 * Arrays.stream(x).average().orElseThrow() : 0;
            return IntStream.range(0, 10)
                    .mapToDouble(i -> Math.pow(1e6, i / 9.0) * Math.pow(x[i] - reflection - 1, 2))
                    .sum();
        });
    }
}
