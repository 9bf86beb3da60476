package org.superpose.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReaderTest {
    @Test
    void skipsTitlesCommentsAndClosingText() {
        NumberReader numbers =
                new NumberReader(TextFile.of("f", "Week 12\n\n# 9 9\n 2\n7500.\t\u00a01e2\nend of data"));
        numbers.skipTitles();
        assertThat(numbers.amounts("a cost", numbers.whole("the count", 1, 5))).containsExactly(7500, 100);
        assertThat(numbers.line()).isEqualTo(5);
        numbers.end();
    }

    @Test
    void readsDecimalsAsTheJdkDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >>> (4 + random.nextInt(60)), 4 + random.nextInt(12))
                    .toPlainString();
            assertThat(new NumberReader(TextFile.of("f", text)).amount("it")).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "0x10", "1f", "1,5", "#N/A", "-1", "1e16"})
    void refusesWhatIsNoAmount(String text) {
        assertThatThrownBy(() -> new NumberReader(TextFile.of("f", "1\n" + text + "\n3")).amounts("a cost", 2))
                .hasMessageStartingWith("f, line 2: a cost is")
                .hasMessageContaining(text);
    }

    @Test
    void makesNoRoomForNumbersThatCannotBeThere() {
        assertThatThrownBy(() -> new NumberReader(TextFile.of("f", "1 2")).amounts("a cost", Integer.MAX_VALUE))
                .hasMessageContaining("cut off");
    }
}
