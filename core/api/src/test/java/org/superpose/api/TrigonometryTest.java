package org.superpose.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrigonometryTest {
    private static final double TOLERANCE = 5e-15;

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 2, 100, 1e6, 1e9, 1e15})
    void sinesAndCosinesAgreeWithTheLibrary(double size) {
        for (double x : new Random(1).doubles(5000, -size, size).toArray()) {
            assertThat(Trigonometry.sin(x)).isCloseTo(StrictMath.sin(x), within(TOLERANCE));
            assertThat(Trigonometry.cos(x)).isCloseTo(StrictMath.cos(x), within(TOLERANCE));
        }
    }

    @Test
    void peaksNeverRoundPastOne() {
        for (double offset : new Random(1).doubles(5000, -1e-7, 1e-7).toArray()) {
            assertThat(Trigonometry.sin(Math.PI / 2 + offset)).isLessThanOrEqualTo(1);
            assertThat(Trigonometry.cos(Math.PI + offset)).isGreaterThanOrEqualTo(-1);
        }
    }

    @Test
    void extremeAnglesGiveASineOrNone() {
        assertThat(Trigonometry.sin(Double.MAX_VALUE)).isBetween(-1.0, 1.0);
        assertThat(Trigonometry.sin(Double.POSITIVE_INFINITY)).isNaN();
    }
}
