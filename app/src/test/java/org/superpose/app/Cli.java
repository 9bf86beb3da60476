package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.testkit.internal.Prerequisites;

/** Runs the command line on the built distribution's real jars. */
final class Cli {
    private static final int SECONDS_ALLOWED = 120;

    private Cli() {}

    record Outcome(int status, String out, String err) {
        JsonObject json() {
            assertThat(status).as(err).isZero();
            return Json.parseObject(out);
        }

        JsonObject firstRun() {
            return json().objects("runs").get(0);
        }

        /** Requires status 2 with one message that has all these parts, and no stack trace. */
        void isRefusedWith(String... parts) {
            assertThat(status).as(err).isEqualTo(2);
            assertThat(out).isEmpty();
            assertThat(err).containsOnlyOnce("error: ").contains(parts).doesNotContain("\tat ");
        }
    }

    /** Splits a line at its spaces, and adds arguments that may hold some. */
    static String[] words(String line, Object... more) {
        return Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more).map(Object::toString))
                .toArray(String[]::new);
    }

    /** Runs in this JVM, which is ten times as quick as a process. */
    static Outcome run(String line, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words(line, more));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Returns a process of the launcher at the project's root, to be started in this folder. */
    static ProcessBuilder launcher(Path folder, String line, Object... more) {
        List<String> command = new ArrayList<>(List.of(words(line, more)));
        command.add(0, Prerequisites.root().resolve("superpose").toString());
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    static Outcome complete(ProcessBuilder builder) throws Exception {
        return await(builder.start());
    }

    static Outcome await(Process process) throws Exception {
        FutureTask<String> out = drain(process.getInputStream());
        FutureTask<String> err = drain(process.getErrorStream());
        try {
            assertThat(process.waitFor(SECONDS_ALLOWED, TimeUnit.SECONDS))
                    .as("the process ends")
                    .isTrue();
            return new Outcome(process.exitValue(), out.get(), err.get());
        } finally {
            process.destroyForcibly();
        }
    }

    private static FutureTask<String> drain(InputStream stream) {
        FutureTask<String> text = new FutureTask<>(() -> new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        new Thread(text).start();
        return text;
    }

    static Path distribution() {
        return Distribution.current().root();
    }

    static Path example(String name) {
        return Prerequisites.root().resolve("examples").resolve(name);
    }
}
