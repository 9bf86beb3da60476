package org.superpose.plugins.aaa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.api.Parameters;

/** Fitnesses of 5, 1 and 3 are nutrients of 0, 1 and 1/2, so sizes of 1 grow by the rates 0, 2/3 and 1/2. */
class SizesTest {
    @Test
    void energyIsTheScaledSquareOfTheRank() {
        Sizes sizes = grown(Map.of(), 5, 1, 3);
        assertThat(sizes.smallest()).isZero();
        assertThat(sizes.biggest()).isEqualTo(1);
        assertThat(each(sizes::energy)).containsExactly(0, 1, 3 / 8.0);
        assertThat(each(grown(Map.of("energy", "rank"), 5, 1, 3)::energy)).containsExactly(0, 1, 0.5);
        assertThat(each(grown(Map.of("energy", "equal"), 5, 1, 3)::energy)).containsOnly(1);
    }

    @ParameterizedTest
    @CsvSource({
        "unscaled, added, 2.4180, 3.3990, 3.1685",
        "scaled, added, 0, 1, 0.7650",
        "none, added, 0, 0, 0",
        "unscaled, literal, 0, 1.8453, 1.5232"
    })
    void frictionIsTheSurface(String friction, String growth, double first, double second, double third) {
        assertThat(each(grown(Map.of("friction", friction, "growth", growth), 5, 1, 3)::friction))
                .containsExactly(new double[] {first, second, third}, within(1e-4));
    }

    @Test
    void tiesGoToTheLowestColony() {
        Sizes sizes = grown(Map.of(), 7, 7, 7);
        assertThat(sizes.smallest()).isZero();
        assertThat(sizes.biggest()).isZero();
        assertThat(each(sizes::friction)).containsOnly(0);
    }

    @Test
    void failedAndHugeValuesDoNotSpoilTheOthers() {
        assertThat(each(grown(Map.of(), Double.POSITIVE_INFINITY, -1e308, 1e308)::friction))
                .containsExactly(0, 1, 0);
    }

    private static Sizes grown(Map<String, ?> readings, double... fitness) {
        Sizes sizes = new Sizes(Parameters.of(new Aaa().description(), readings).with(Aaa.COLONIES, fitness.length));
        sizes.grow(fitness);
        return sizes;
    }

    private static double[] each(IntToDoubleFunction ofColony) {
        return IntStream.range(0, 3).mapToDouble(ofColony).toArray();
    }
}
