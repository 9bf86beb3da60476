package org.superpose.problems.cec2005;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Trait;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.Oracle;

class Cec2005Test {
    @RegisterExtension
    static final Oracle ORACLE = new Oracle("cec2005", "cec2005.tsv");

    @TestFactory
    Stream<DynamicTest> matchesTheOracle() {
        return ORACLE.values();
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Stream.of("f4@10", "f12@10", "f23@2", "f24@10").map(ORACLE::open).flatMap(Contracts::problem);
    }

    @Test
    void justFourFunctionsAreNoisy() {
        assertThat(IntStream.rangeClosed(1, 25)
                        .filter(f -> ORACLE.open("f" + f + "@2").traits().contains(Trait.NOISY)))
                .containsExactly(4, 17, 24, 25);
    }

    @ParameterizedTest
    @CsvSource({"f4@10, 0.4", "f17@10, 0.2"})
    void noiseMultipliesTheErrorButNotTheBias(String name, double strength) {
        Problem problem = ORACLE.open(name);
        double bias = problem.bestKnown().orElseThrow();
        assertThat(valueAtOrigin(problem, -2) - bias)
                .isCloseTo((valueAtOrigin(problem, 0) - bias) * (1 + 2 * strength), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"f24@10", "f25@10"})
    void noiseInOneComponentOnlyAdds(String name) {
        Problem problem = ORACLE.open(name);
        assertThat(valueAtOrigin(problem, -2))
                .isEqualTo(valueAtOrigin(problem, 2))
                .isGreaterThan(valueAtOrigin(problem, 0));
    }

    @ParameterizedTest
    @CsvSource({"f7@10, -600, 0, 600", "f25@10, -5, 2, 5"})
    void unboundedFunctionsStartInPartOfTheirBox(String name, double lower, double startLower, double upper) {
        RealSpace space = ORACLE.open(name).space().asReal();
        assertThat(new double[] {space.lower(9), space.startLower(9), space.startUpper(9), space.upper(9)})
                .containsExactly(lower, startLower, upper, upper);
    }

    private static double valueAtOrigin(Problem problem, double noise) {
        return problem.newEvaluator().evaluate(Point.ofReals(new double[10]), new FixedNoise(noise));
    }

    private record FixedNoise(double gaussianNoise) implements Evaluation {
        @Override
        public void setConstraint(int index, double value) {
            throw new AssertionError("the suite has no constraints");
        }

        @Override
        public double uniformNoise() {
            throw new AssertionError("the suite's noise is Gaussian");
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    }
}
