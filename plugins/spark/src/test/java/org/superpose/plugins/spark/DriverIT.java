package org.superpose.plugins.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no cluster. */
class DriverIT {
    private static final InetSocketAddress ANY_LOOPBACK_PORT =
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private Study study;

    @BeforeEach
    void makeStudy(@TempDir Path folder) throws IOException {
        study = new Study(folder);
        study.plan("sa, stranger", "can.yaml", 2);
    }

    @Test
    void anExperimentMovesBetweenBackends() throws Exception {
        study.runLocally("spark").endsWith(0);
        study.plan("sa, stranger", "can.yaml", 300);
        assertThat(study.runOn("local[2]").endsWith(0))
                .contains("596 runs to do, 4 runs already stored")
                .doesNotContain("warning", "\tat ");
        study.plan("sa, stranger", "can.yaml", 301);
        assertThat(study.runLocally("spark").endsWith(0)).contains("2 runs to do, 600 runs already stored");

        study.runLocally("local").endsWith(0);
        assertThat(study.results("spark")).hasSize(602).isEqualTo(study.results("local"));
    }

    @Test
    void aClosedPortIsRefusedAtOnce() throws Exception {
        try (Socket bound = new Socket()) {
            bound.bind(ANY_LOOPBACK_PORT);
            String master = "spark://127.0.0.1:" + bound.getLocalPort();
            assertRefused(study.runOn(master), master + " does not answer (Connection refused)");
        }
    }

    @Test
    void aSilentMasterIsGivenUp() throws Exception {
        try (ServerSocket silent = new ServerSocket()) {
            silent.bind(ANY_LOOPBACK_PORT);
            String master = "spark://127.0.0.1:" + silent.getLocalPort();
            assertRefused(study.runOn(master, "master-timeout=8"), master + " does not answer within 8 s");
        }
    }

    @Test
    void aSettingThatSparkCannotReadIsBadInput() throws Exception {
        assertRefused(study.runOn("local", "spark.executor.memory=plenty"), "spark.executor.memory");
    }

    @Test
    void whatIsMissingIsNamed() throws Exception {
        assertRefused(study.experiment("spark", List.of("--backend", "spark")), "mvn -Pspark package");
        Files.copy(Study.MODULE.resolve("target/plugin/spark.jar"), study.original("plugins/spark.jar"));
        assertRefused(study.experiment("spark", List.of("--backend", "spark")), "needs --master");
        assertRefused(study.experiment("spark", List.of("--backend", "spark", "--master", "local")), "the folder lib");
    }

    private static void assertRefused(Command command, String cause) throws Exception {
        assertThat(command.endsWith(2))
                .containsOnlyOnce("error: ")
                .contains(cause)
                .doesNotContain("\tat ");
    }
}
