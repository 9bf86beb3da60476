package org.superpose.plugins.abc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.testkit.Contracts;

class BeeColonyTest {
    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("abc");
    }

    @Test
    void solvesRastriginsFunctionAsInThePaper() {
        Problem rastrigin = Problem.minimize(
                RealSpace.box(10, -4, 6),
                x -> Arrays.stream(x)
                        .map(v -> v * v + 10 - 10 * Math.cos(2 * Math.PI * v))
                        .sum());
        assertThat(SUPERPOSE
                        .solve(rastrigin)
                        .algorithm("abc")
                        .evaluations(30_000)
                        .seed(1)
                        .run()
                        .objective())
                .isLessThan(1e-8);
    }

    @Test
    void aBeeChangesOneVariableAndAScoutAllOfThem() {
        List<double[]> seen = new ArrayList<>();
        RealSpace wide = RealSpace.of(
                Collections.nCopies(3, Variable.continuous("x", -9, 9).withStartRange(0, 1)));
        SUPERPOSE
                .solve(Problem.minimize(wide, x -> seen.add(x.clone()) ? 1 : 0))
                .algorithm("abc")
                .parameters(Map.of("sources", 2, "limit", 1))
                .evaluations(7)
                .seed(1)
                .run();
        // On a flat objective no source moves: two employed bees and two onlookers visit in turn, and a scout follows.
        assertThat(IntStream.range(2, 7).mapToLong(i -> differences(seen.get(i), seen.get(i % 2))))
                .containsExactly(1L, 1L, 1L, 1L, 3L);
    }

    @Test
    void theUsualLimitIsSourcesTimesVariables() {
        Problem problem = Problem.minimize(RealSpace.box(7, 0, 1), x -> x[0]);
        assertThat(SUPERPOSE.solve(problem).algorithm("abc").setup().parameters())
                .containsEntry("limit", 140);
    }

    private static long differences(double[] a, double[] b) {
        return IntStream.range(0, a.length).filter(j -> a[j] != b[j]).count();
    }
}
