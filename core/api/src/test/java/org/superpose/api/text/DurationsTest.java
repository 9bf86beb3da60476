package org.superpose.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "30s,PT30S",
        "500ms,PT0.5S",
        "2m,PT2M",
        "2 min,PT2M",
        "1.5h,PT1H30M",
        "1D,PT24H",
        "0.1,PT0.1S",
        "1e3,PT1000S"
    })
    void readsUnits(String text, Duration expected) {
        assertThat(Durations.parse(text)).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "s", "0", "-1s", "3 weeks", "1,5h", "1h30m", "nan", "1e99d", "1.2.3s"})
    void refusesOtherText(String text) {
        assertThat(Durations.parse(text)).isEmpty();
    }
}
