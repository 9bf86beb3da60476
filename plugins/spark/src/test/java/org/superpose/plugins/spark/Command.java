package org.superpose.plugins.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process of a test, with its two streams in one log. */
record Command(Process process, Path log) implements AutoCloseable {
    /** Far more than any step takes on a busy machine. */
    static final Duration PATIENCE = Duration.ofMinutes(5);

    static Command start(ProcessBuilder builder, Path folder) throws IOException {
        Path log = Files.createTempFile(folder, "command", ".log");
        return new Command(
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
    }

    /** Returns what it printed. */
    String endsWith(int status) throws IOException, InterruptedException {
        try {
            boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            String output = Files.readString(log);
            assertThat(ended).as("it ends, after printing: %s", output).isTrue();
            assertThat(process.exitValue()).as("%s", output).isEqualTo(status);
            return output;
        } finally {
            close();
        }
    }

    /** Waits for something that must happen while it runs. */
    void await(Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            assertThat(process.isAlive() && System.nanoTime() - start < PATIENCE.toNanos())
                    .as("it gets there, after printing: %s", Files.readString(log))
                    .isTrue();
            Thread.sleep(100);
        }
    }

    /** Kills it as {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
