package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.testkit.internal.Prerequisites;

/** What only a real process shows: the launcher, signals, pipes and locales. */
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void solvesFromAnyFolderInAPlainLocaleWithoutControlCodes() throws Exception {
        Files.writeString(folder.resolve("week 12.csv"), "job,saw,drill\nTür,1,5\nleg,4,1\n");
        ProcessBuilder launcher = Cli.launcher(folder, "solve --evaluations 50", "pfsp:week 12.csv");
        launcher.environment().put("LC_ALL", "C");
        Cli.Outcome outcome = Cli.complete(launcher);
        // By Johnson's rule the door goes first, and the drill is then busy from 1 to 7.
        assertThat(outcome.out())
                .as(outcome.err())
                .containsPattern("makespan +7\n")
                .contains("Tür");
        assertThat(outcome.out() + outcome.err()).doesNotContain("\u001b", "\r");
    }

    @Test
    void aSignalPrintsTheBestSoFar() throws Exception {
        Process process =
                Cli.launcher(folder, "solve pfsp:ta051 --time 100s --json").start();
        BufferedReader progress = process.errorReader(StandardCharsets.UTF_8);
        assertThat(progress.readLine()).contains("best", "left");
        // A process that a build starts may inherit an ignored SIGINT. SIGTERM takes the same path.
        process.toHandle().destroy();
        JsonObject run =
                Json.parseObject(Cli.await(process).out()).objects("runs").get(0);
        assertThat(run.text("stop")).isEqualTo("interrupt");
        assertThat(run.number("objective")).isGreaterThan(3771); // Taillard's lower bound.
    }

    @Test
    void aKilledRunResumesFromItsJournalToTheSameResult() throws Exception {
        Prerequisites.program("python3");
        Files.writeString(folder.resolve("sim.py"), """
                import json, sys, time
                for line in sys.stdin:
                    with open("calls", "a") as calls:
                        calls.write("1\\n")
                    time.sleep(0.003)
                    print((json.loads(line)["a"] - 1) ** 2, flush=True)
                """);
        Files.writeString(
                folder.resolve("sim.yaml"), "variables:\n  a: {min: -5, max: 5}\ncommand: [python3, sim.py]\n");
        String line = "solve exec:sim.yaml -a rs --evaluations 300 --json --journal run.jsonl";
        Path calls = folder.resolve("calls");
        Process killed = Cli.launcher(folder, line).start();
        while (killed.isAlive() && calls.toFile().length() < 100) {
            Thread.sleep(5);
        }
        killed.destroyForcibly().waitFor();
        JsonObject resumed = Cli.complete(Cli.launcher(folder, line)).firstRun();
        assertThat(Files.readAllLines(calls)).hasSizeBetween(300, 301);
        JsonObject whole = Cli.run(
                        "solve -a rs --evaluations 300 --json --seed " + resumed.whole("seed"),
                        "exec:" + folder.resolve("sim.yaml"))
                .firstRun();
        assertThat(resumed.with("seconds", 0))
                .hasToString(whole.with("seconds", 0).toString());
    }

    @Test
    void theJavaExampleRunsWithPluginsOnItsClassPath() throws Exception {
        String classPath = Cli.distribution().resolve("lib/*")
                + File.pathSeparator
                + Cli.distribution().resolve("plugins/*");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Cli.Outcome outcome = Cli.complete(new ProcessBuilder(
                java.toString(), "-cp", classPath, Cli.example("Library.java").toString()));
        assertThat(outcome.err()).isEmpty();
        // Rosenbrock's minimum; the can of 330 ml with h = 2r; items 1 and 3; the square's edge; the parabola's vertex.
        assertThat(outcome.out().lines())
                .containsExactly("x = 1.000, y = 1.000", "area 264.36", "profit 90", "tour 4", "dose 3.0");
    }
}
