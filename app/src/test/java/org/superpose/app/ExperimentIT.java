package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.testkit.internal.PluginJar;

class ExperimentIT {
    private static final String PLAN = """
            algorithms: [de, {id: sa, label: annealing}]
            problems: [karaboga:sphere@5, engineering:welded-beam]
            runs: 25
            evaluations: 1000
            seed: 1
            """;

    /** Sees nothing but the API, and has another process do the runs. It waits for ever where a test asks it to. */
    private static final String BACKEND = """
            @Extension class Piped implements org.superpose.api.backend.Backend {
                static final Parameter<Integer> STALL = Parameter.integer("stall", -1, "the task before which it hangs");
                public Description description() { return Description.of("piped", "Runs in a child process", STALL); }
                public void execute(org.superpose.api.backend.Job job) throws InterruptedException {
                    try {
                        Process worker = new ProcessBuilder(
                                        System.getProperty("java.home") + "/bin/java", "-jar", job.workerJar().toString())
                                .redirectError(ProcessBuilder.Redirect.DISCARD).start();
                        try (var tasks = new java.io.PrintStream(worker.getOutputStream(), true)) {
                            for (int i = 0; i < job.tasks().size(); i++) {
                                if (i == job.parameters().get(STALL)) {
                                    System.err.println("stalled");
                                    Thread.sleep(100_000);
                                }
                                tasks.println(job.tasks().get(i));
                                job.complete(i, worker.inputReader().readLine());
                            }
                        }
                    } catch (java.io.IOException e) {
                        throw new java.io.UncheckedIOException(e);
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void whatAKilledProcessBeganOnAnotherBackendEndsWithTheLocalResults() throws Exception {
        PluginJar.of("piped").compiling("piped", BACKEND).writeTo(folder.resolve("plugins/piped.jar"));
        Path plan = Files.writeString(folder.resolve("plan.yaml"), PLAN);
        ProcessBuilder stalling =
                Cli.launcher(folder, "experiment plan.yaml --out out --plugins plugins --backend piped -b stall=30");
        stalling.environment().put("JAVA_OPTS", "-Djava.io.tmpdir=" + folder);
        Process killed = stalling.start();
        try {
            assertThat(killed.errorReader(StandardCharsets.UTF_8).lines().anyMatch("stalled"::equals))
                    .isTrue();
            experiment(plan, "out").isRefusedWith("in use by another process");
        } finally {
            killed.destroyForcibly().waitFor();
        }

        assertThat(Cli.run("report", folder.resolve("out")).out()).contains("it lacks 70 runs of 100");
        assertThat(experiment(plan, "out").err()).contains("70 runs to do, 30 runs already stored.");
        assertThat(experiment(plan, "unbroken").out()).contains("annealing", "mean rank", "report.html");
        assertThat(runs("out")).hasSize(101).isEqualTo(runs("unbroken"));
    }

    @Test
    void aFullDiskStopsItWithTheStoreIntact() throws Exception {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), PLAN);
        ProcessBuilder limited = Cli.launcher(folder, "experiment plan.yaml --out out");
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 40 && exec \"$@\"", "sh"));
        Cli.Outcome stopped = Cli.complete(limited);
        assertThat(stopped.status()).isEqualTo(1);
        assertThat(stopped.err()).contains("a run could not be stored");

        Cli.Outcome resumed = experiment(plan, "out");
        assertThat(resumed.status()).isZero();
        assertThat(resumed.err()).contains("already stored").doesNotContain("warning");
    }

    @Test
    void failedRunsEndWithStatusOneAndTheReports() throws IOException {
        Files.writeString(folder.resolve("undefined.yaml"), "variables: {x: {min: 1, max: 2}}\nminimize: sqrt(-x)");
        Path plan = Files.writeString(
                folder.resolve("plan.yaml"),
                "{algorithms: [de], problems: [undefined.yaml, karaboga:sphere@2], runs: 2, evaluations: 9}");
        Cli.Outcome outcome = experiment(plan, "out");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("error: 2 runs failed");
        assertThat(runs("out"))
                .hasSize(5)
                .filteredOn(row -> row.contains(",true,"))
                .hasSize(2);
    }

    @Test
    void aMissingBackendSaysHowToGetIt() {
        Cli.run("experiment --backend spark --out", folder, Cli.example("comparison.yaml"))
                .isRefusedWith("'spark'", "--plugins");
    }

    @Test
    void solveWritesAPageWithTheSchedule() {
        Path page = folder.resolve("page.html");
        assertThat(Cli.run("solve pfsp:ta001 -a sa --evaluations 10 --report", page)
                        .status())
                .isZero();
        assertThat(page).content(StandardCharsets.UTF_8).contains("Gantt chart", "makespan over evaluations");
    }

    private Cli.Outcome experiment(Path plan, String out) {
        return Cli.run("experiment", plan, "--out", folder.resolve(out));
    }

    /** Returns the rows of runs.csv without their seconds. */
    private List<String> runs(String out) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("runs.csv")).stream()
                .map(row -> row.substring(0, row.lastIndexOf(',')))
                .toList();
    }
}
