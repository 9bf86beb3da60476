package org.superpose.problems.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.superpose.problems.formula.Formulas.evaluate;
import static org.superpose.problems.formula.Formulas.minimizing;
import static org.superpose.problems.formula.Formulas.read;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.api.Constraint;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;

class FormulaFileTest {
    @Test
    void turnsEachComparisonIntoANamedConstraint() {
        Problem problem = read(minimizing("x") + """
                tolerance: 0.01
                subject_to:
                  - x + y <= 1
                  - stress: x*y >= 10
                  - x == y
                  - 0 ≤ x ≤ 7
                """);
        assertThat(problem.constraints())
                .extracting(Constraint::name)
                .containsExactly("x + y <= 1", "stress", "x == y", "0 ≤ x", "x ≤ 7");
        assertThat(problem.constraints()).extracting(Constraint::tolerance).containsExactly(0.0, 0.0, 0.01, 0.0, 0.0);
        assertThat(evaluate(problem, 2, 3)).containsExactly(2, 4, 4, -1, -2, -5);
    }

    @Test
    void takesDefinitionsInAnyOrderAndLetsThemHideConstants() {
        Problem problem = read("""
                format: 1
                variables:
                  größe: {min: -pi, max: 2*pi}
                let: {profit: e * twice, twice: 2*größe, e: 10}
                maximize: profit
                """);
        assertThat(evaluate(problem, 3)).containsExactly(60);
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(problem.objectiveName()).isEqualTo("profit");
        assertThat(problem.space().asReal().upper(0)).isEqualTo(2 * Math.PI);
    }

    @Test
    void computesEachDefinitionOnceHoweverLongTheChain() {
        String chain = IntStream.range(0, 3000)
                .mapToObj(i -> "  a%s: (a%2$s + a%2$s)/2 + 1\n".formatted(i, i + 1))
                .collect(Collectors.joining());
        assertThat(evaluate(read(minimizing("a0") + "let:\n" + chain + "  a3000: x"), 5, 0))
                .containsExactly(3005);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            let: {c: a, a: b + 1, b: 2*a}      | circular: a -> b -> a
            let: {a: a}                        | circular: a -> a
            let: {unused: z}                   | unknown name 'z'
            let: {x: 1}                        | 'x' is already a variable
            let: {wall area: 1}                | cannot use this name
            maximize: y                        | not both
            minimize: y                        | 'minimize' is repeated
            subject-to: [x <= 1]               | Did you mean 'subject_to'?
            subject_to: [x + y]                | needs <=, >= or ==
            subject_to: [x < y]                | needs <=, >= or ==, but here is '<'
            subject_to: [x = y]                | Compare with
            subject_to: [x <= 1 or y <= 1]     | one constraint to a line
            tolerance: -1                      | at least 0
            format: 2                          | needs a newer Superpose
            """)
    void refusesWithTheLineAndTheCause(String line, String cause) {
        assertThatThrownBy(() -> read(minimizing("x") + line))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("p.yaml, line 3,")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesWordsAndAMissingObjective() {
        assertThatThrownBy(() -> read("variables: {m: {values: [steel, tin]}}\nminimize: m"))
                .hasMessageContaining("must be numbers");
        assertThatThrownBy(() -> read("variables: {x: {min: 0, max: 1}}")).hasMessageContaining("needs an objective");
    }

    @Test
    void pointsIntoAFormulaOfSeveralLines() {
        assertThatThrownBy(() -> read(minimizing(">\n  x\n  + 2*z")))
                .hasMessageStartingWith("p.yaml, line 4, column 7:");
    }
}
