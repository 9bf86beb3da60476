package org.superpose.problems.exec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Result;
import org.superpose.Solve;
import org.superpose.Stop;
import org.superpose.testkit.internal.Prerequisites;

class ProcessTreeTest extends ProgramTestBase {
    private static final String WITH_CHILD = """
            sleep 60 &
            printf '%s\\n' $$ $! > pids.new
            mv pids.new pids
            """;

    @ParameterizedTest
    @ValueSource(strings = {"echo $x", "exit 1"})
    void noChildOutlivesAProgramThatEndsOrCrashes(String action) throws IOException {
        Prerequisites.program("setsid");
        evaluate(open(X + COMMAND, WITH_CHILD + forEachX(action)), 0.5);
        assertAllGone();
    }

    @Test
    void cancellingKillsAProgramThatIgnoresSignalsAndCountsNoFailure() throws Exception {
        Solve solve = SUPERPOSE
                .solve(open(X + COMMAND, "trap '' TERM\n" + WITH_CHILD + "wait"))
                .evaluations(9);
        CompletableFuture<Result> result = CompletableFuture.supplyAsync(solve::run);
        awaitStart();

        solve.cancel();

        assertThat(result.get(30, TimeUnit.SECONDS).stop()).isEqualTo(Stop.INTERRUPT);
        assertThat(result.get().failedEvaluations()).isZero();
        assertAllGone();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().matches("superpose-exec-(output|errors)"));
    }

    @Test
    void noProcessOutlivesAJvmThatIsToldToEnd() throws Exception {
        open(X + COMMAND, WITH_CHILD + "wait");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process jvm = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Host.class.getName())
                .directory(folder.toFile())
                .start();
        try {
            awaitStart();
        } finally {
            jvm.destroy();
        }
        assertThat(jvm.waitFor(30, TimeUnit.SECONDS)).isTrue();
        assertAllGone();
    }

    /** An application that starts the program and never closes it. */
    static final class Host {
        private Host() {}

        public static void main(String[] args) throws InterruptedException {
            new ProcessTree().start(new ProcessBuilder("sh", "sim.sh")).waitFor();
        }
    }

    private void awaitStart() throws InterruptedException {
        for (int i = 0; i < 3000 && !Files.exists(folder.resolve("pids")); i++) {
            Thread.sleep(10);
        }
    }

    private void assertAllGone() throws IOException {
        // A process that has ended, but is not yet collected, has no command any more.
        assertThat(lines("pids"))
                .hasSize(2)
                .allSatisfy(pid -> assertThat(ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().command()))
                        .isEmpty());
    }
}
