package org.superpose.plugins.ssbma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Superpose;
import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Move;
import org.superpose.api.search.MoveOperator;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;
import org.superpose.testkit.Contracts;

/** The test's move adds 1 to the current point, so the next point evaluated shows whether a neighbour was accepted. */
class SearchersTest {
    private static final Superpose SUPERPOSE =
            Superpose.builder().extension(new Increment()).build();

    private static final class Increment implements MoveOperator {
        @Override
        public Description description() {
            return Description.of("increment", "Adds 1");
        }

        @Override
        public Set<SpaceKind> spaces() {
            return Set.of(SpaceKind.REAL);
        }

        @Override
        public Move newMove(Space space, Parameters parameters) {
            return (point, step, random) -> point.reals()[0]++;
        }
    }

    @AfterAll
    static void close() {
        SUPERPOSE.close();
    }

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Stream.of("rs", "ta", "gd", "gs", "sa").flatMap(Contracts::algorithm);
    }

    @Test
    void greedySearchTakesBetterNeighboursOnly() {
        assertThat(accepted("gs", Map.of(), 10, 9, 9, 11, 8)).containsExactly(true, false, false, true);
    }

    @Test
    void theThresholdFallsAtEveryNeighbour() {
        // The thresholds are 8, 4, 2, 1 and 0.5.
        assertThat(accepted("ta", Map.of("threshold", 8, "rate", 0.5), 10, 17, 21, 18.5, 19.5, 18.5))
                .containsExactly(true, false, true, false, true);
    }

    @Test
    void theDelugeMeasuresFromTheBest() {
        // The margins are 20, 10, 5 and 2.5.
        assertThat(accepted("gd", Map.of("level", 0.8, "rate", 0.5), -100, -91, -89, -92, -91.5))
                .containsExactly(true, false, true, false);
    }

    @Test
    void annealingWeighsTheRelativeWorsening() {
        // Each neighbour is 1 % worse than the current point, whose objective is thus known from the point itself.
        List<Double> seen = new ArrayList<>();
        search("sa", Map.of("temperature", 0.01, "rate", 1, "patience", 9999), 4000, x -> {
            seen.add(x);
            return -StrictMath.pow(0.99, x);
        });
        assertThat(seen.get(3999) / 4000).isCloseTo(1 / Math.E, within(0.025));
    }

    @Test
    void aFrozenSearchStillCrossesPlateaus() {
        assertThat(accepted("sa", Map.of("temperature", 0), 5, 5, 5.000001, 4)).containsExactly(true, false, true);
    }

    @Test
    void restartsWhenPatienceRunsOut() {
        List<Double> seen = new ArrayList<>();
        search("gs", Map.of("patience", 3), 7, x -> {
            seen.add(x);
            return x == 1 ? -1 : 0;
        });
        assertThat(seen).startsWith(0.0, 1.0, 2.0, 2.0, 2.0);
        assertThat(seen.get(5)).isGreaterThan(100);
        assertThat(seen.get(6)).isEqualTo(seen.get(5) + 1);
    }

    /** Gives the start and then each neighbour the next of the values. */
    private static List<Boolean> accepted(String id, Map<String, ?> parameters, double... values) {
        List<Double> seen = new ArrayList<>();
        search(id, parameters, values.length + 1, x -> {
            seen.add(x);
            return values[Math.min(seen.size(), values.length) - 1];
        });
        return IntStream.range(1, values.length)
                .mapToObj(i -> seen.get(i + 1) > seen.get(i))
                .toList();
    }

    private static void search(String id, Map<String, ?> parameters, int evaluations, DoubleUnaryOperator objective) {
        SUPERPOSE
                .solve(Problem.minimize(RealSpace.box(1, 0, 1e9), x -> objective.applyAsDouble(x[0])))
                .algorithm(id)
                .parameter("moves", "increment")
                .parameters(parameters)
                .start(Point.ofReals(0))
                .evaluations(evaluations)
                .seed(1)
                .run();
    }
}
