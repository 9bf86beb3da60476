package org.superpose.problems.exec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Judgement;

class PerPointTest extends ProgramTestBase {
    private static final String FILE = """
            mode: per-point
            variables:
              r: {min: -1, max: 9}
              note: {values: ['a b; $(touch run)', other]}
            """;
    private static final String ECHO = "printf '%s\\n' \"$@\" > seen; echo 'step 1: cost 4.5 kg/m3'";

    @Test
    void appendsTheValuesAsWholeArguments() throws IOException {
        assertThat(evaluate(open(FILE + COMMAND, ECHO), -1e-5, 0).objective()).isEqualTo(4.5);
        assertThat(lines("seen")).containsExactly("-0.00001", "a b; $(touch run)");
        assertThat(folder.resolve("run")).doesNotExist();
    }

    @Test
    void putsTheValuesWhereTheCommandPlacesThem() throws IOException {
        evaluate(open(FILE + "command: [sh, sim.sh, '--note={note}', -r, {r}]", ECHO), 2, 1);
        assertThat(lines("seen")).containsExactly("--note=other", "-r", "2.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run 7\\nf=1.5D+01\\ng1=-2, g2=3.\\ndone", "{\"constraints\": [-2, 3], \"objective\": 15}"})
    void readsConstraintsAfterTheObjectiveOrFromJson(String output) throws IOException {
        Judgement judgement = evaluate(open(FILE + COMMAND + "constraints: 2", "printf '" + output + "'"), 0, 0);
        assertThat(judgement.objective()).isEqualTo(15);
        assertThat(judgement.constraints()).containsExactly(-2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo 1; exit 2            | status 2
            echo information only     | printed no number
            echo step 3: cost NaN     | answered 'NaN'
            """)
    void failsWithoutAGoodNumber(String script, String cause) throws IOException {
        assertThat(evaluate(open(FILE + COMMAND, script), 0, 0).error().orElseThrow())
                .contains(cause);
    }
}
