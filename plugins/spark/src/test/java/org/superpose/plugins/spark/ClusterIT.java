package org.superpose.plugins.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.testkit.internal.Prerequisites;

/** One real cluster serves all tests, as it is slow to start. It has no worker, then two, then one. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    @TempDir
    static Path cluster;

    private static String master;

    private Study study;

    @BeforeAll
    static void startMaster() throws Exception {
        master = cluster("start", "0").strip();
        assertThat(master).matches("spark://127\\.0\\.0\\.1:\\d+");
    }

    @AfterAll
    static void stopCluster() throws Exception {
        cluster("stop");
        Files.delete(cluster.resolve("jars")); // JUnit warns of a link that leads out of its folder.
        assertThat(ProcessHandle.allProcesses()
                        .map(process -> process.info().commandLine().orElse("")))
                .noneMatch(line -> line.contains(cluster.toString()));
    }

    private static String cluster(String action, String... arguments) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(Study.MODULE.resolve("cluster").toString(), action, cluster.toString());
        builder.command().addAll(List.of(arguments));
        return Command.start(builder, cluster).endsWith(0);
    }

    private static long applications() throws IOException {
        return Files.readAllLines(cluster.resolve("master.log")).stream()
                .filter(line -> line.contains("Registered app"))
                .count();
    }

    @BeforeEach
    void makeStudy(@TempDir Path folder) throws IOException {
        study = new Study(folder);
        study.plan("sa, stranger", "'pfsp:flow-shop.csv'", 20);
    }

    @Test
    @Order(1)
    void aClusterThatGrantsNoExecutorIsNamed() throws Exception {
        assertThat(study.runOn(master, "executor-timeout=1").endsWith(2))
                .contains("error: the cluster " + master + " granted no executor within 1 s")
                .doesNotContain("\tat ");
    }

    @Test
    @Order(2)
    void workersWithoutTheOriginalsGiveTheLocalResults() throws Exception {
        Prerequisites.program("python3");
        study.addFaultyPlugin();
        study.addData("cec2020");
        String problems = "'pfsp:%s', can.yaml, 'exec:simulator.yaml', 'cec2020:f1@10'"
                .formatted(study.original("flow-shop.csv"));
        study.plan("p-wsar, stranger, faulty", problems, 3);
        study.runLocally("local").endsWith(1);

        long before = applications();
        try (Command driver = study.runOn(master)) {
            driver.await(() -> applications() > before);
            study.moveOriginalsAway();
            cluster("grow", "2");
            assertThat(driver.endsWith(1)).contains("out of ideas", "12 runs failed");
        }
        assertThat(study.results("spark")).hasSize(36).isEqualTo(study.results("local"));
    }

    @Test
    @Order(3)
    void theRunsOfAKilledWorkerAreStoredOnce() throws Exception {
        study.runLocally("local").endsWith(0);
        study.closeGate();
        try (Command driver = study.runOn(master)) {
            driver.await(() -> study.atGate().size() == 2);
            study.atGate().get(0).parent().orElseThrow().destroyForcibly();
            driver.await(() -> Files.readString(driver.log()).contains("lost the executor"));
            study.openGate();
            assertThat(driver.endsWith(0))
                    .contains("warning: lost the executor")
                    .doesNotContain("\tat ");
        }
        assertThat(study.results("spark")).hasSize(40).isEqualTo(study.results("local"));
    }

    @Test
    @Order(4)
    void afterAKilledDriverTheSameCommandDoesWhatIsMissing() throws Exception {
        study.runLocally("local").endsWith(0);
        study.closeGate();
        try (Command killed = study.runOn(master)) {
            killed.await(
                    () -> !study.atGate().isEmpty() && !study.records("spark").isEmpty());
        }
        study.openGate();
        List<String> kept = study.records("spark");

        assertThat(study.runOn(master).endsWith(0))
                .contains((40 - kept.size()) + " runs to do, " + kept.size() + " run")
                .doesNotContain("warning");
        assertThat(study.records("spark")).startsWith(kept.toArray(String[]::new));
        assertThat(study.results("spark")).hasSize(40).isEqualTo(study.results("local"));
    }

    @Test
    @Order(5)
    void executorsThatCannotStartAreReportedOnce() throws Exception {
        Command driver =
                study.runOn(master, "spark.executor.extraJavaOptions=-javaagent:missing.jar", "executor-timeout=8");
        assertThat(driver.endsWith(2))
                .containsOnlyOnce("warning: lost the executor")
                .contains(master + " granted no executor");
    }
}
