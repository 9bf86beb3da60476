package org.superpose.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
    private enum Rule {
        BETTER,
        NOT_WORSE
    }

    private static final Parameter<Double> RATE =
            Parameter.real("rate", 0.9, "cooling").above(0).atMost(1);
    private static final Parameter<Integer> SIZE =
            Parameter.integer("size", "agents").atLeast(3);
    private static final Parameter<Rule> RULE = Parameter.choice("rule", Rule.BETTER, "acceptance");
    private static final Description OWNER = Description.of("mine", "A test", RATE, SIZE, RULE);

    @Test
    void readsTextAndFillsInDefaults() {
        Parameters values = Parameters.of(OWNER, Map.of("size", "1e2", "rule", "not-worse"));
        assertThat(values.get(RULE)).isEqualTo(Rule.NOT_WORSE);
        assertThat(values.asMap()).isEqualTo(Map.of("rate", 0.9, "size", 100, "rule", "not-worse"));
        assertThat(Parameters.of(OWNER, Map.of()).find(SIZE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    rate | 0    | a number in (0, 1]
                    rate | NaN  | a number in (0, 1]
                    size | 3.5  | a whole number, at least 3
                    rule | any  | one of better, not-worse
                    rtae | 1    | Did you mean 'rate'?
                    """)
    void refusesWithTheCause(String name, String value, String cause) {
        assertThatThrownBy(() -> Parameters.of(OWNER, Map.of(name, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
