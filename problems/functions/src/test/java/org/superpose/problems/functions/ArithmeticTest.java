package org.superpose.problems.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
    private static final double TOLERANCE = 5e-15;

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 2, 100, 1e6, 1e9, 1e15})
    void sinesAndCosinesAgreeWithTheLibrary(double size) {
        for (double x : new Random(1).doubles(5000, -size, size).toArray()) {
            assertThat(Arithmetic.sin(x)).isCloseTo(StrictMath.sin(x), within(TOLERANCE));
            assertThat(Arithmetic.cos(x)).isCloseTo(StrictMath.cos(x), within(TOLERANCE));
        }
    }

    @Test
    void cosinesOfTurnsAgreeWithTheLibraryOneByOneAndTogether() {
        double[] turns = new Random(1).doubles(5000, -50, 50).toArray();
        double[] together = Arithmetic.cosinesTwoPi(turns.length).apply(turns);
        for (int i = 0; i < turns.length; i++) {
            double expected = StrictMath.cos(2 * Math.PI * (turns[i] % 1));
            assertThat(Arithmetic.cosTwoPi(turns[i])).isCloseTo(expected, within(TOLERANCE));
            assertThat(together[i]).isCloseTo(expected, within(TOLERANCE));
        }
    }

    @Test
    void peaksNeverRoundPastOne() {
        for (double offset : new Random(1).doubles(5000, -1e-7, 1e-7).toArray()) {
            assertThat(Arithmetic.sin(Math.PI / 2 + offset)).isLessThanOrEqualTo(1);
            assertThat(Arithmetic.cos(Math.PI + offset)).isGreaterThanOrEqualTo(-1);
            assertThat(Arithmetic.cosTwoPi(0.5 + offset)).isGreaterThanOrEqualTo(-1);
        }
    }

    @Test
    void extremeAnglesGiveASineOrNone() {
        assertThat(Arithmetic.sin(Double.MAX_VALUE)).isBetween(-1.0, 1.0);
        assertThat(Arithmetic.sin(Double.POSITIVE_INFINITY)).isNaN();
        assertThat(Arithmetic.cosTwoPi(Double.NaN)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"0.74, 0.5", "0.75, 1", "-0.75, -1", "1.25, 1.5", "-3.1, -3"})
    void halvesRoundTiesAwayFromZero(double x, double expected) {
        assertThat(Arithmetic.nearestHalf(x)).isEqualTo(expected);
    }
}
