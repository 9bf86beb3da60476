package org.superpose.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.api.InputException;
import org.superpose.api.space.Variable;

class YamlVariablesTest {
    private static Variable read(String declaration) {
        YamlNode section = YamlNode.parse(TextFile.of("p.yaml", "# variables\nx: " + declaration));
        return YamlVariables.read(section, YamlNode::number).variables().get(0);
    }

    @Test
    void readsEachKindOfVariable() {
        assertThat(read("{min: 1, max: 10}").valueAt(2.4)).isEqualTo(2.4);
        assertThat(read("{min: 0, max: 8, type: integer}").valueAt(2.4)).isEqualTo(2);
        assertThat(read("{min: 1, max: 9, type: integer, step: 2}").valueAt(2.4))
                .isEqualTo(3);
        assertThat(read("{min: 0, max: 1, step: 0.1}").valueAt(0.31)).isEqualTo(0.3);
        assertThat(read("{min: 1e-6, max: 1, scale: log}").valueAt(-1)).isCloseTo(1 / Math.E, within(1e-15));
        assertThat(read("{values: [7.8, 2.7]}").min()).isEqualTo(2.7);
        assertThat(read("{values: [no, steel, 1.10]}").words()).containsExactly("no", "steel", "1.10");
        assertThat(read("{min: 1, max: 1, unit: cm}").unit()).isEqualTo("cm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {min: 2, max: 1}                            | reversed bounds: min 2 is above max 1
            {min: 1}                                    | needs the key 'max'
            {min: 1, mx: 2}                             | Did you mean 'max'?
            {min: 1, max: ten}                          | must be a number, not 'ten'
            {min: 0, max: 1, type: int}                 | Did you mean 'integer'?
            {min: 0.5, max: 3, type: integer}           | must be whole
            {min: 0, max: 1, step: 0}                   | needs a step above 0
            {min: 0, max: 1, scale: log}                | must be above 0
            {min: 1, max: 9, scale: log, step: 1}       | takes no 'step'
            {min: 1, max: 9, scale: log, type: integer} | cannot be log-scaled
            {values: [1, 2], min: 1}                    | takes no 'min'
            {values: []}                                | lists no values
            {values: [a, a]}                            | lists a value twice
            [0, 1]                                      | as {min: 0, max: 1}
            """)
    void refusesWithTheLineAndTheCause(String declaration, String cause) {
        assertThatThrownBy(() -> read(declaration))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("p.yaml, line 2")
                .hasMessageContaining(cause);
    }
}
