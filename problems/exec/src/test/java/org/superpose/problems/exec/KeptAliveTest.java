package org.superpose.problems.exec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Judgement;
import org.superpose.NamedProblem;
import org.superpose.Result;
import org.superpose.Stop;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.ObjectiveUnavailableException;
import org.superpose.testkit.internal.Prerequisites;

class KeptAliveTest extends ProgramTestBase {
    @Test
    void sendsEachKindOfValueInItsOwnType() throws IOException {
        NamedProblem problem = open("""
                variables:
                  h: {min: 0, max: 20}
                  größe: {min: 0, max: 1}
                  ribs: {min: 0, max: 8, type: integer}
                  metal: {values: [tin, 'cast "iron"']}
                constraints: 2
                """ + COMMAND, """
                head -n 1 > seen
                echo '{"objective": 4.2, "constraints": [-1.0, 0.3]}'
                """);

        Judgement judgement = evaluate(problem, 11, 0.1 + 0.2, 3, 1);

        assertThat(lines("seen"))
                .containsExactly(
                        "{\"h\": 11.0, \"gr\\u00f6\\u00dfe\": 0.30000000000000004, \"ribs\": 3, \"metal\": \"cast \\\"iron\\\"\"}");
        assertThat(judgement.objective()).isEqualTo(4.2);
        assertThat(judgement.constraints()).containsExactly(-1.0, 0.3);
    }

    @Test
    void keepsOneNumberedProcessForEachThreadAndGivesTheSameResult() throws IOException {
        NamedProblem problem = open(
                X + COMMAND + "sense: maximize",
                "echo $SUPERPOSE_WORKER >> starts\n" + forEachX("sleep 0.001; echo $x"));

        Result alone = SUPERPOSE.solve(problem).evaluations(60).seed(1).run();
        assertThat(lines("starts")).containsExactly("0");
        Result together =
                SUPERPOSE.solve(problem).evaluations(60).seed(1).threads(2).run();

        assertThat(lines("starts")).containsExactlyInAnyOrder("0", "0", "1");
        assertThat(together.point()).isEqualTo(alone.point());
        assertThat(together.objective()).isEqualTo(alone.point().reals()[0]).isGreaterThan(0.9);
    }

    @Test
    void drainsChatterAndShowsItsTailWithTheFirstFailure() throws IOException {
        NamedProblem problem = open(X + COMMAND, "seq -f 'noise %g' 10000 >&2\n" + forEachX("""
                echo "step 1 of 2"
                case $x in
                  0.[0-4]*) echo 'mesh is too coarse' >&2; exit 1;;
                  *) echo $x;;
                esac
                """));

        Result result = SUPERPOSE.solve(problem).evaluations(12).seed(1).run();

        assertThat(result.evaluations()).isEqualTo(12);
        assertThat(result.failedEvaluations()).isBetween(1L, 11L);
        assertThat(result.objective()).isGreaterThanOrEqualTo(0.5);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("x = 0.", "mesh is too coarse")
                .hasSizeLessThan(2000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exit 3              | 2 | ended with status 3
            exit 0              | 2 | mode: per-point
            sleep 60            | 2 | within the timeout of 0.7 s
            echo '{"cost": 1}'  | 2 | malformed
            echo nan            | 1 | answered 'nan'
            """)
    void goesOnAfterAFault(String fault, int starts, String cause) throws IOException {
        String timeout = fault.contains("sleep") ? "timeout: 700ms" : "";
        NamedProblem problem = open(
                X + COMMAND + timeout,
                "echo >> starts\n" + forEachX("if [ $x = 0.0 ]; then " + fault + "; else echo $x; fi"));

        try (Evaluator evaluator = problem.problem().newEvaluator()) {
            assertThat(valueAt(evaluator, 1)).isEqualTo(1);
            assertThatThrownBy(() -> valueAt(evaluator, 0))
                    .isInstanceOf(Fault.class)
                    .hasMessageContaining(cause);
            assertThat(valueAt(evaluator, 0.25)).isEqualTo(0.25);
        }
        assertThat(lines("starts")).hasSize(starts);
    }

    @Test
    void hintsAtFlushingWhenTheFirstAnswerStaysAway() throws IOException {
        NamedProblem problem = open(X + "command: [sleep, '60']\ntimeout: 20ms");

        assertThat(evaluate(problem, 0).error().orElseThrow()).contains("timeout of 0.02 s", "flush");
    }

    @Test
    void sitsThroughOnlyTenTimeOutsOfAProgramThatHasNeverWorked() {
        Fault timeOut = new Fault(Fault.Kind.TIMED_OUT, "silence");
        Health silent = new Health();
        Health proven = new Health();
        proven.noteSuccess();
        for (int i = 0; i < 9; i++) {
            assertThat(silent.noteFailure(timeOut, "x")).isSameAs(timeOut);
            assertThat(proven.noteFailure(timeOut, "x")).isSameAs(timeOut);
        }
        assertThat(silent.noteFailure(timeOut, "x")).isInstanceOf(ObjectiveUnavailableException.class);
        assertThat(proven.noteFailure(timeOut, "x")).isSameAs(timeOut);
    }

    @Test
    void endsTheRunEarlyWithTheStderrOfAProgramThatOnlyFails() throws IOException {
        NamedProblem problem = open(X + "command: [sh, -c, 'echo no licence >&2; exit 4']");

        Result result = SUPERPOSE.solve(problem).evaluations(1000).seed(1).run();

        assertThat(result.stop()).isEqualTo(Stop.ERROR);
        assertThat(result.evaluations()).isLessThanOrEqualTo(20);
        assertThat(result.error().orElseThrow()).contains("status 4", "no licence");
    }

    @Test
    void endsTheRunWhenAnswersAndPointsAreOutOfStep() throws IOException {
        NamedProblem problem = open(X + COMMAND, forEachX("echo 7; echo $x"));

        Result result = SUPERPOSE.solve(problem).evaluations(1000).seed(1).run();

        assertThat(result.error().orElseThrow()).contains("more than one answer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-such-program | not on the PATH
            p.yaml          | write ./p.yaml
            ./p.yaml        | not executable
            ./missing       | no such file
            """)
    void saysWhyAProgramCannotStart(String program, String cause) throws IOException {
        Result result = SUPERPOSE
                .solve(open(X + "command: [" + program + "]"))
                .evaluations(1000)
                .run();

        assertThat(result.stop()).isEqualTo(Stop.ERROR);
        assertThat(result.error().orElseThrow()).contains("cannot start '" + program + "'", cause);
    }

    @Test
    void runsTheExample() {
        Prerequisites.program("python3");
        NamedProblem example = SUPERPOSE.open("exec:" + Prerequisites.root().resolve("examples/simulator.yaml"));

        Judgement judgement = evaluate(example, 0.1, 100, 1, 1);

        // The water starts 40 degrees from its target.
        assertThat(judgement.objective()).isBetween(0.0, 40.0);
        assertThat(judgement.constraints()).hasSize(2).doesNotContain(Double.NaN);
    }
}
