package org.superpose.problems.exec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.internal.run.Readings;

class ReplyTest {
    /** Returns the value, or what else the line amounts to. */
    private static String outcome(String line, int constraints) {
        try {
            return Reply.of(line)
                    .map(reply -> "" + reply.report(constraints, Readings.standalone(new double[constraints], false)))
                    .orElse("chatter");
        } catch (Fault fault) {
            return fault.kind().name();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -4.2e-1                                            | 0 | -0.42
            1.5D+01                                            | 0 | 15.0
            {"objective":3,"log":{"a":["}\\"",true,null]}}     | 0 | 3.0
            {"objective": 3, "constraints": null}              | 0 | 3.0
            {"objective": 3, "constraints": -1}                | 1 | 3.0
            -nan                                               | 0 | DECLINED
            None                                               | 2 | DECLINED
            1e999                                              | 0 | DECLINED
            {"objective": -Infinity}                           | 0 | DECLINED
            {"objective": null}                                | 2 | DECLINED
            {"objective": 1, "constraints": [NaN]}             | 1 | DECLINED
            3                                                  | 1 | BROKEN
            {"objective": 1, "constraints": [1]}               | 0 | BROKEN
            {"objective": "good"}                              | 0 | BROKEN
            {"objective": 1                                    | 0 | BROKEN
            {}                                                 | 0 | BROKEN
            {'objective': 1}                                   | 0 | chatter
            {"a": 1} done                                      | 0 | chatter
            3 of 10                                            | 0 | chatter
            [1, 2]                                             | 0 | chatter
            info                                               | 0 | chatter
            """)
    void tellsAnswersFromFailuresAndChatter(String line, int constraints, String expected) {
        assertThat(outcome(line, constraints)).isEqualTo(expected);
    }

    @Test
    void endlessLinesOverflowNoStack() {
        assertThat(outcome("{\"a\": " + "[".repeat(100_000), 0)).isEqualTo("chatter");
        assertThat(outcome("{\"objective\": 1, \"a\": \"" + "x\\n".repeat(100_000) + "\"}", 0))
                .isEqualTo("1.0");
    }
}
