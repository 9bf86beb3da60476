package org.superpose.problems.exec;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A process with its three pipes. Each pipe has a thread, so that a full one blocks neither the program nor the run. */
final class Child {
    private static final int LONGEST_LINE = 4 << 20;
    private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(2);
    private static final Duration TIME_TO_DRAIN = Duration.ofSeconds(2);
    private static final Duration CHATTER_DELAY = Duration.ofMillis(50);

    private final ProcessTree tree;
    private final Process process;
    private final Chatter chatter;
    private final List<Thread> readers;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> daemon("input", task));
    private boolean killed;

    /** Starts the process. Its lines of standard output reach the listener stripped, on another thread. */
    Child(ProcessBuilder builder, Chatter chatter, Consumer<String> listener) {
        this.chatter = chatter;
        tree = new ProcessTree();
        process = tree.start(builder);
        Consumer<String> stripping = line -> listener.accept(line.strip());
        readers = List.of(
                daemon("output", () -> readLines(process.getInputStream(), stripping)),
                daemon("errors", () -> readLines(process.getErrorStream(), chatter::add)));
        readers.forEach(Thread::start);
    }

    private static Thread daemon(String pipe, Runnable task) {
        Thread thread = new Thread(task, "superpose-exec-" + pipe);
        thread.setDaemon(true);
        return thread;
    }

    /** Skips blank lines, and the rest of one that is endless. A carriage return ends a line too, as in a progress bar. */
    private static void readLines(InputStream pipe, Consumer<String> listener) {
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[8192];
        try (Reader in = new InputStreamReader(pipe, StandardCharsets.UTF_8)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == '\n' || buffer[i] == '\r') {
                        pass(line, listener);
                    } else if (line.length() < LONGEST_LINE && buffer[i] != '\uFEFF') {
                        line.append(buffer[i]);
                    }
                }
            }
            pass(line, listener);
        } catch (IOException e) {
            // The pipe was closed under the reader: its process is gone, and that is reported instead.
        }
    }

    private static void pass(StringBuilder line, Consumer<String> listener) {
        String text = line.toString();
        line.setLength(0);
        if (!text.isBlank()) {
            listener.accept(text);
        }
    }

    Chatter chatter() {
        return chatter;
    }

    void write(String text) {
        withInput(input -> {
            input.write(text.getBytes(StandardCharsets.UTF_8));
            input.flush();
        });
    }

    void closeInput() {
        withInput(OutputStream::close);
    }

    private interface InputAction {
        void applyTo(OutputStream input) throws IOException;
    }

    private void withInput(InputAction action) {
        if (killed) {
            return;
        }
        writer.execute(() -> {
            try {
                action.applyTo(process.getOutputStream());
            } catch (IOException e) {
                // The program no longer reads. Its end or its silence is reported instead.
            }
        });
    }

    /** Waits this long for the process to end. Once it has, its children are gone and all its output has been heard. */
    boolean hasEnded(long millis) throws InterruptedException {
        tree.watch();
        if (!process.waitFor(millis, TimeUnit.MILLISECONDS) || tree.wasCutShort()) {
            return false;
        }
        kill();
        return true;
    }

    int status() {
        return process.exitValue();
    }

    /** Gives what was written to stderr just before an answer the time to arrive. */
    void awaitChatter() {
        Waiting.atMost(CHATTER_DELAY, nanos -> TimeUnit.NANOSECONDS.timedJoin(readers.get(1), nanos));
    }

    /** Ends the program's input, and gives it time to finish its own files before it is killed. */
    void dismiss() {
        tree.look();
        closeInput();
        Waiting.atMost(TIME_TO_LEAVE, nanos -> process.waitFor(nanos, TimeUnit.NANOSECONDS));
        kill();
    }

    void kill() {
        if (killed) {
            return;
        }
        tree.end();
        closeInput();
        killed = true;
        writer.shutdown();
        Waiting.atMost(TIME_TO_DRAIN, nanos -> writer.awaitTermination(nanos, TimeUnit.NANOSECONDS));
        for (Thread reader : readers) {
            Waiting.atMost(TIME_TO_DRAIN, nanos -> TimeUnit.NANOSECONDS.timedJoin(reader, nanos));
        }
    }
}
