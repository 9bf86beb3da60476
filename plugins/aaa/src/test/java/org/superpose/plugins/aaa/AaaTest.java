package org.superpose.plugins.aaa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Result;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.testkit.Contracts;

class AaaTest {
    private static final Superpose SUPERPOSE = Superpose.create();
    private static final int SIZE = 8;

    @AfterAll
    static void close() {
        SUPERPOSE.close();
    }

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Contracts.algorithm("aaa");
    }

    /** Three tied colonies have the energies 0, 3/8 and 1. A failure costs 0.3, and a success 0.15. */
    @ParameterizedTest
    @CsvSource({"false, true, 1, 2, 4", "false, false, 0, 2, 4", "true, true, 1, 3, 7"})
    void coloniesMoveThreeVariablesUntilTheirEnergyIsSpent(
            boolean acceptEqual, boolean moveAtZero, int first, int second, int third) {
        List<double[]> seen = new ArrayList<>();
        SUPERPOSE
                .solve(Problem.minimize(wideBox(), x -> {
                    seen.add(x.clone());
                    return 0;
                }))
                .algorithm("aaa")
                .parameters(Map.of("colonies", 3, "accept-equal", acceptEqual, "move-at-zero", moveAtZero))
                .evaluations(3L + first + second + third)
                .seed(1)
                .run();
        int[] moves = {first, second, third};
        int next = 3;
        for (int colony = 0; colony < 3; colony++) {
            double[] current = seen.get(colony);
            for (int move = 0; move < moves[colony]; move++) {
                double[] candidate = seen.get(next++);
                assertThat(differences(current, candidate)).isEqualTo(3);
                current = acceptEqual ? candidate : current;
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tournament, 4",
        "re-evaluate, true",
        "reset-starvation, true",
        "adapt-to, best",
        "adaptation, 1",
        "growth, literal"
    })
    void anotherReadingTakesAnotherPathToTheOptimum(String name, String value) {
        Result result = shiftedSphere().parameter(name, value).run();
        assertThat(result.objective())
                .isLessThan(1e-2)
                .isNotEqualTo(shiftedSphere().run().objective());
    }

    @ParameterizedTest
    @CsvSource({"colonies, 2", "tournament, 40", "energy-loss, 0"})
    void refusesWhatWouldBreakIt(String name, String value) {
        assertThatThrownBy(() -> shiftedSphere().parameter(name, value).run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(name + " of aaa must be");
    }

    private static Solve shiftedSphere() {
        Problem problem = Problem.minimize(
                RealSpace.box(4, -10, 10),
                x -> Arrays.stream(x).map(v -> (v - 3) * (v - 3)).sum());
        return SUPERPOSE.solve(problem).algorithm("aaa").evaluations(5000).seed(1);
    }

    /** No move from the start range reaches a bound, where it might be clamped back to the same value. */
    private static RealSpace wideBox() {
        return RealSpace.of(IntStream.range(0, SIZE)
                .mapToObj(i -> Variable.continuous("x" + i, -1e9, 1e9).withStartRange(0, 1))
                .toList());
    }

    private static long differences(double[] a, double[] b) {
        return IntStream.range(0, SIZE).filter(j -> a[j] != b[j]).count();
    }
}
