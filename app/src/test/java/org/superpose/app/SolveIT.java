package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.internal.json.JsonObject;

class SolveIT {
    private static final String FLOW_SHOP = "solve pfsp:ta001 -a p-wsar --seed 1 --evaluations 20000";

    @TempDir
    Path folder;

    @Test
    void printsTheMakespanItsGapAndTheOrder() {
        Cli.Outcome outcome = Cli.run(FLOW_SHOP + " --evaluations 400000 --target 1278");
        assertThat(outcome.out()).containsPattern("makespan +1278\n").contains("gap 0%", "job order", "stop: target");
    }

    @Test
    void jsonHasTheFieldsThatScriptsRelyOn() {
        JsonObject result = Cli.run(FLOW_SHOP + " --runs 3 -p tau=0.5 -p sa.rate=0.9 --json")
                .json();
        assertThat(result.asMap())
                .containsEntry("format", 1L)
                .containsEntry("problem", "pfsp:ta001")
                .containsEntry("algorithm", "p-wsar")
                .containsEntry("sense", "minimize")
                .containsEntry("bestKnown", 1278L);
        assertThat(result.object("parameters").asMap())
                .containsEntry("tau", 0.5)
                .containsEntry("sa.rate", 0.9);
        assertThat(result.object("plugins").asMap()).containsKeys("pfsp", "wsar", "ssbma", "moves");
        assertThat(result.object("summary").asMap()).containsOnlyKeys("best", "median", "mean", "worst", "sd");
        assertThat(result.objects("runs")).extracting(run -> run.whole("seed")).containsExactly(1L, 2L, 3L);
        JsonObject run = result.objects("runs").get(0);
        assertThat(run.asMap())
                .containsEntry("evaluations", 20_000L)
                .containsEntry("failedEvaluations", 0L)
                .containsEntry("stop", "evaluations")
                .containsEntry("feasible", true)
                .containsEntry("violation", 0L)
                .containsKeys("seconds", "details");
        assertThat(run.numbers("x"))
                .containsExactlyInAnyOrder(
                        IntStream.rangeClosed(1, 20).asDoubleStream().toArray());
    }

    @Test
    void aRunOfASeriesRepeatsAloneOnAnyThreads() {
        JsonObject third =
                Cli.run(FLOW_SHOP + " --runs 3 --json").json().objects("runs").get(2);
        for (int threads : new int[] {1, 2, 8}) {
            JsonObject alone =
                    Cli.run(FLOW_SHOP + " --seed 3 --json --threads " + threads).firstRun();
            assertThat(alone.with("seconds", 0))
                    .hasToString(third.with("seconds", 0).toString());
        }
    }

    @Test
    void aStoredResultEvaluatesToItsValueAndWarmStartsARun() throws IOException {
        Cli.Outcome solved = Cli.run("solve engineering:welded-beam --evaluations 3000 --seed 2 --json");
        Path stored = Files.writeString(folder.resolve("result.json"), solved.out(), StandardCharsets.UTF_16);
        double objective = solved.firstRun().number("objective");
        assertThat(Cli.run("evaluate engineering:welded-beam --json --solution", stored)
                        .json()
                        .number("objective"))
                .isEqualTo(objective);
        assertThat(Cli.run("solve engineering:welded-beam -a rs --evaluations 5 --json --start", stored)
                        .firstRun()
                        .number("objective"))
                .isLessThanOrEqualTo(objective);
        Cli.run("solve ali:ackley@10 --start", stored).isRefusedWith("result.json", "4 values", "needs 10");
    }

    @Test
    void aRunWithoutAFeasiblePointIsDoneAndSaysSo() throws IOException {
        Path file = Files.writeString(
                folder.resolve("never.yaml"),
                "variables:\n  a: {min: 0, max: 1}\nminimize: a\nsubject_to:\n  - a >= 2\n");
        Cli.Outcome outcome = Cli.run("solve --evaluations 500", file);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("no feasible point");
        assertThat(outcome.out()).containsPattern("a >= 2 +-1[.0-9]* +BROKEN");
    }

    @Test
    void anAnswerNeverReplacesTheProblemsFile() throws IOException {
        Path sheet = Files.writeString(folder.resolve("week.csv"), "job,saw,drill\n=cmd(),1,5\nleg,4,1\n");
        Cli.run("solve --evaluations 100 --answer", sheet, "pfsp:" + sheet).isRefusedWith("week.csv", "uses already");
        Path answer = folder.resolve("answer.csv");
        assertThat(Cli.run("solve --evaluations 100 --answer", answer, "pfsp:" + sheet)
                        .status())
                .isZero();
        assertThat(answer).content().contains("'=cmd()", "leg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    solve pfsp:ta001 -a p-wsr                   | Did you mean 'p-wsar'?
                    solve pfps:ta001                            | Did you mean 'pfsp'?
                    solve ta001                                 | Did you mean pfsp:ta001?
                    solve pfsp:ta01                             | Did you mean 'ta0
                    solve pfsp:taillard                         | is a suite
                    solve pfsp:ta001 -a p-wsar -p tua=1         | Did you mean 'tau'?
                    solve pfsp:ta001 -a p-wsar -p sa.rate=7     | rate of sa must be a number in
                    solve pfsp:ta001 -a p-wsar -p members=sa,ia | ia cannot search a permutation space
                    solve pfsp:ta001 -a wsa                     | only real ones. These can:
                    solve pfsp:ta001 --evaluations 0            | from 1 to
                    solve pfsp:ta001 --time soon                | such as 500ms
                    solve pfsp:ta001 --threads 0                | [1, 1024]
                    solve pfsp:ta001 --evalutions 5             | Did you mean '--evaluations'?
                    solve pfsp:ta001 --plugins nowhere          | nowhere does not exist
                    solve uflp:cap71 --data-dir nowhere         | superpose data fetch uflp
                    solve pfsp:nowhere.txt                      | nowhere.txt: no such file
                    slove pfsp:ta001                            | Did you mean 'solve'?
                    list algoritms                              | Did you mean 'algorithms'?
                    describe wsaa                               | Did you mean
                    evaluate pfsp:ta001 --x 1,2                 | has 2 values, but the problem needs 20
                    evaluate pfsp:ta001                         | one of --x and --solution
                    """)
    void badInputGetsOneMessage(String line, String cause) {
        Cli.run(line).isRefusedWith(cause);
    }
}
