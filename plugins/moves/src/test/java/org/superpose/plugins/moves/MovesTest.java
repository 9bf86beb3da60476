package org.superpose.plugins.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.search.MoveOperator;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.testkit.Contracts;

class MovesTest {
    private static final int DRAWS = 6000;

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Stream.of(
                        "swap",
                        "two-block-swap",
                        "three-block-swap",
                        "inversion",
                        "insertion",
                        "block-insertion",
                        "ejection-chain",
                        "flip",
                        "flip-or-exchange",
                        "uniform-step",
                        "gaussian-step")
                .flatMap(Contracts::move);
    }

    /** The sizes of the neighbourhoods of 8 elements, by counting places. Neighbours that trade places count once. */
    static Stream<Arguments> neighbourhoods() {
        return Stream.of(
                Arguments.of(new Swap(), 1, 8 * 7 / 2),
                Arguments.of(new TwoBlockSwap(), 1, 6 * 5 / 2),
                Arguments.of(new ThreeBlockSwap(), 1, 4 * 3 / 2),
                Arguments.of(new Insertion(), 1, 8 * 7 - 7),
                Arguments.of(new BlockInsertion(), 1, 7 * 6 - 5),
                Arguments.of(new Inversion(), 1, 7),
                Arguments.of(new Inversion(), 2.1, 6),
                Arguments.of(new Inversion(), 99, 2));
    }

    @ParameterizedTest
    @MethodSource("neighbourhoods")
    void reachesEveryNeighbourAndNeverStays(MoveOperator operator, double step, int neighbours) {
        Space space = new PermutationSpace(8);
        assertThat(Set.copyOf(draw(operator, Map.of(), space, space.newPoint(), step)))
                .hasSize(neighbours)
                .doesNotContain(space.newPoint());
    }

    @Test
    void aRandomLengthReversesEverySegmentButTheWhole() {
        Space space = new PermutationSpace(8);
        assertThat(Set.copyOf(draw(new Inversion(), Map.of("length", "random"), space, space.newPoint(), 1)))
                .hasSize(8 * 7 / 2 - 1);
    }

    @Test
    void aStepOfTwoSwapsTwice() {
        Space space = new PermutationSpace(8);
        assertThat(draw(new Swap(), Map.of(), space, space.newPoint(), 2).stream()
                        .map(point -> IntStream.range(0, 8)
                                .filter(i -> point.order()[i] != i)
                                .count())
                        .distinct())
                .containsExactlyInAnyOrder(0L, 3L, 4L);
    }

    @Test
    void halfOfTheFlipsAreExchangesEvenWhereOnesAreRare() {
        boolean[] bits = new boolean[100];
        bits[0] = true;
        bits[99] = true;
        List<Point> exchanged =
                draw(new FlipOrExchange(), Map.of(), new BinarySpace(100), Point.ofBits(bits), 1).stream()
                        .filter(point -> IntStream.range(0, 100)
                                        .filter(i -> point.bits()[i])
                                        .count()
                                == 2)
                        .toList();
        assertThat(exchanged.size() / (double) DRAWS).isCloseTo(0.5, within(0.03));
        assertThat(share(exchanged, point -> point.bits()[0])).isCloseTo(0.5, within(0.03));
    }

    @Test
    void uniformStepsSpreadOverSixDecadesAndHalfChangeOneVariable() {
        List<Point> points =
                draw(new UniformStep(), Map.of(), RealSpace.box(200, -5, 5), Point.ofReals(new double[200]), 1);
        Map<Boolean, List<Point>> bySingle = points.stream()
                .collect(Collectors.partitioningBy(point ->
                        Arrays.stream(point.reals()).filter(x -> x != 0).count() == 1));
        assertThat(bySingle.get(true).size() / (double) DRAWS).isCloseTo(0.5, within(0.03));
        assertThat(share(
                        bySingle.get(false),
                        point -> Arrays.stream(point.reals()).allMatch(x -> Math.abs(x) < 1e-3)))
                .as("steps in the last two decades below the range of 10")
                .isCloseTo(2.0 / 6, within(0.03));
    }

    @Test
    void gaussianStepsHaveTheStatedDeviation() {
        List<Point> points =
                draw(new GaussianStep(), Map.of("deviation", 0.02), RealSpace.box(1, -50, 50), Point.ofReals(0), 1);
        assertThat(share(points, point -> Math.abs(point.reals()[0]) < 2)).isCloseTo(0.683, within(0.02));
    }

    private static List<Point> draw(
            MoveOperator operator, Map<String, ?> values, Space space, Point from, double step) {
        Move move = operator.newMove(space, Parameters.of(operator.description(), values));
        RandomGenerator random = new SplittableRandom(1);
        List<Point> points = Stream.generate(from::copy).limit(DRAWS).toList();
        points.forEach(point -> move.apply(point, step, random));
        return points;
    }

    private static double share(List<Point> points, Predicate<Point> test) {
        return (double) points.stream().filter(test).count() / points.size();
    }
}
