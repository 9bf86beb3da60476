package org.superpose.problems.exec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.NamedProblem;
import org.superpose.api.Constraint;
import org.superpose.api.InputException;
import org.superpose.api.problem.Trait;
import org.superpose.testkit.Contracts;

class ExecFamilyTest extends ProgramTestBase {
    @TestFactory
    Stream<DynamicTest> keepsTheContracts() throws IOException {
        return Contracts.problem(open(X + COMMAND, forEachX("echo $x")).problem());
    }

    @Test
    void openingStartsNothingAndRestsOnTheFilesThatTheCommandNames() throws IOException {
        Path mesh = Files.writeString(folder.resolve("mesh.dat"), "1");
        NamedProblem problem =
                open(X + "command: [sh, sim.sh, --mesh=mesh.dat, .]\nconstraints: [stress, sag]", "touch started");
        problem.problem().newEvaluator().close();

        assertThat(folder.resolve("started")).doesNotExist();
        assertThat(problem.files()).containsExactly(folder.resolve("p.yaml"), folder.resolve("sim.sh"), mesh);
        assertThat(problem.problem().traits()).containsOnly(Trait.SINGLE_THREADED, Trait.EXPENSIVE);
        assertThat(problem.problem().constraints()).extracting(Constraint::name).containsExactly("stress", "sag");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            command: python3 sim.py                           | as a list
            command: []                                       | as a list
            command: [a, {x}]                                 | only with 'mode: per-point'
            command: [a, '{xx}']; mode: per-point             | Did you mean 'x'?
            command: [{x}]; mode: per-point                   | must start with a program
            command: [sh, -c, 'sim {x}']; mode: per-point     | as a whole argument
            command: [a]; mode: perpoint                      | Did you mean 'per-point'?
            command: [a]; sense: max                          | Did you mean 'maximize'?
            command: [a]; timeout: soon                       | a time above zero
            command: [a]; time-out: 1s                        | Did you mean 'timeout'?
            command: [a]; constraints: -1                     | at least 0
            command: [a]; format: 2                           | needs a newer Superpose
            minimize: x                                       | leave out the prefix
            sense: minimize                                   | needs the key 'command'
            """)
    void refusesWithTheLineAndTheCause(String lines, String cause) {
        assertThatThrownBy(() -> open(X + lines.replace("; ", "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("p.yaml, line ")
                .hasMessageContaining(cause);
    }
}
