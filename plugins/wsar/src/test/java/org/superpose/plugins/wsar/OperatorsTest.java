package org.superpose.plugins.wsar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperatorsTest {
    private static final int DRAWS = 20_000;

    @Test
    void crossoverGivesFigure65OfTheThesis() {
        int[] order = fromOne(2, 4, 6, 7, 1, 5, 3, 9, 8);
        new LinearOrderCrossover(9)
                .apply(order, fromOne(3, 1, 4, 6, 7, 5, 2, 9, 8), fromOne(5, 7, 2, 4, 1, 6, 3, 8, 9), 1, 6);
        assertThat(order).containsExactly(fromOne(2, 1, 4, 6, 7, 5, 9, 3, 8));
    }

    @Test
    void theLastWaitingElementIsPlacedEvenWhereTheRepellerHasIt() {
        int[] order = {0, 1, 2};
        new LinearOrderCrossover(3).apply(order, new int[] {1, 0, 2}, new int[] {0, 1, 2}, 0, 2);
        assertThat(order).containsExactly(1, 0, 2);
    }

    @Test
    void aLevyFlightGivesTheWorkedStep() {
        assertThat(1 + PermutationOperators.levyFlight(1.5, 0.78, 0.32)).isCloseTo(0.4976, within(1e-4));
    }

    @Test
    void ranksAreDrawnByThresholdAndWeight() {
        // The weights 1, 1/2 and 1/3 make one, two or three candidates with the chances 1/2, 1/6 and 1/3.
        RankWeights weights = new RankWeights(3, 1, new SplittableRandom(1));
        assertThat(shares(weights::draw))
                .containsExactly(
                        new double[] {0, 1 / 2.0 + 1 / 9.0 + 2 / 11.0, 1 / 18.0 + 1 / 11.0, 2 / 33.0}, within(0.01));
        assertThat(shares(() -> weights.draw(rank -> rank > 0)))
                .containsExactly(new double[] {1 / 2.0, 0, 1 / 6.0 + 1 / 5.0, 2 / 15.0}, within(0.01));
    }

    /** Returns how often no rank was drawn, and then each of three. */
    private static double[] shares(IntSupplier draw) {
        double[] shares = new double[4];
        IntStream.generate(draw).limit(DRAWS).forEach(rank -> shares[rank + 1] += 1.0 / DRAWS);
        return shares;
    }

    private static int[] fromOne(int... order) {
        return Arrays.stream(order).map(element -> element - 1).toArray();
    }
}
