package org.superpose.problems.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
    private static final double TOLERANCE = 5e-15;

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
    void cosinesOfTurnsNeverRoundPastOne() {
        for (double offset : new Random(1).doubles(5000, -1e-7, 1e-7).toArray()) {
            assertThat(Arithmetic.cosTwoPi(0.5 + offset)).isGreaterThanOrEqualTo(-1);
        }
        assertThat(Arithmetic.cosTwoPi(Double.NaN)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"0.74, 0.5", "0.75, 1", "-0.75, -1", "1.25, 1.5", "-3.1, -3"})
    void halvesRoundTiesAwayFromZero(double x, double expected) {
        assertThat(Arithmetic.nearestHalf(x)).isEqualTo(expected);
    }
}
