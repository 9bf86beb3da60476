package org.superpose.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @ValueSource(strings = {"1278", "0.1", "-0.30000000000000004", "2e23", "1e-9", "0"})
    void writesTheShortText(String text) {
        assertThat(Numbers.exact(Double.parseDouble(text))).isEqualTo(text);
    }

    @Test
    void everyFiniteNumberReadsBack() {
        new Random(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(
                        value -> assertThat(Numbers.parse(Numbers.exact(value))).hasValue(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1d", "0x10", "Infinity", "1e999", "1,5"})
    void readsNothingButDecimals(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }
}
