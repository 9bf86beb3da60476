package org.superpose.problems.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.api.InputException;
import org.superpose.api.text.TextFile;

class NumberFileTest {
    private static NumberFile file(String text) {
        return new NumberFile(TextFile.of("data.txt", text.replace("~", "\r\n")), 2);
    }

    @Test
    void readsTheStartsOfRowsOrOneStream() {
        NumberFile file = file("  -1.5e+001\t2   3~~ 4 5 6~");
        assertThat(file.vectors(2)).containsExactly(new double[] {-15, 2}, new double[] {4, 5});
        assertThat(file.vectorsAcrossLines(2)).containsExactly(new double[] {-15, 2}, new double[] {3, 4});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2~~3 x   | data.txt, line 3: 'x' is not a number.
            1 2~3 NaN  | data.txt, line 2: 'NaN' is not a number.
            1 2~3      | data.txt, line 2: has 1 numbers, but 2 are needed.
            1 2~       | data.txt: ends after 1 rows of numbers, but more are needed.
            """)
    void aBrokenMatrixIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> file(text).matrix(0))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }

    @Test
    void aShortStreamIsRefused() {
        assertThatThrownBy(() -> file("1 2 3").vectorsAcrossLines(2))
                .hasMessage("data.txt: has 3 numbers, but 4 are needed.");
    }

    @Test
    void aPermutationMustHoldEachNumberOnce() {
        assertThat(file("2 1").permutation()).containsExactly(1, 0);
        assertThatThrownBy(() -> file("2 2").permutation())
                .hasMessageContaining("line 1: expected each of the numbers 1 to 2 once.");
    }
}
