package org.superpose.plugins.spark;

import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.util.Utils;
import org.superpose.api.InputException;
import org.superpose.api.backend.Job;

/** A job's Spark application, from its start to its stop. */
final class Application implements AutoCloseable {
    /** How often a wait looks whether the job is cancelled. */
    static final long POLL_MILLIS = 100;

    /** After this long Spark gives up on a master by itself, with an exception that does not say so. */
    private static final Duration SPARKS_PATIENCE = Duration.ofSeconds(60);

    private final Master master;
    private final Job job;
    private final Path workerJar;
    private final Duration patience;
    private final long startNanos;
    private final CompletableFuture<JavaSparkContext> context;

    /** Begins to start it, on a thread of its own, as Spark's start can be neither limited nor interrupted. */
    Application(Master master, Job job) {
        this.master = master;
        this.job = job;
        workerJar = job.workerJar();
        patience = Duration.ofSeconds(job.parameters().get(SparkBackend.MASTER_TIMEOUT));
        startNanos = System.nanoTime();
        context = CompletableFuture.supplyAsync(this::connect, start -> {
            Thread thread = new Thread(start, "superpose-spark-start");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private JavaSparkContext connect() {
        master.requireOpenPort(patience);
        if (master.isOnLoopback()) {
            // Otherwise Spark looks up this machine's name on the network, and listens there.
            Utils.setCustomHostname("127.0.0.1");
        }
        SparkConf settings = new SparkConf();
        job.settings().forEach(settings::set);
        settings.setMaster(master.url())
                .set("spark.serializer", JavaSerializer.class.getName()) // Kryo cannot write records.
                .setIfMissing("spark.app.name", "superpose")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.driver.maxResultSize", "0"); // Results are stored, not collected.
        return new JavaSparkContext(settings);
    }

    /** Waits for the master and offers the executors their files. Returns false if the job is cancelled first. */
    boolean awaitStart() throws InterruptedException {
        while (!job.isCancelled()) {
            try {
                JavaSparkContext started = context.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                URL pluginJar =
                        RunGroup.class.getProtectionDomain().getCodeSource().getLocation();
                started.addJar(pluginJar.toString());
                started.addFile(workerJar.toUri().toString());
                return true;
            } catch (TimeoutException e) {
                requireStartWithin(patience);
            } catch (ExecutionException e) {
                throw failedStart(Objects.requireNonNull(e.getCause()));
            }
        }
        return false;
    }

    private void requireStartWithin(Duration limit) {
        if (System.nanoTime() - startNanos > limit.toNanos()) {
            throw master.doesNotAnswer("within " + limit.toSeconds() + " s");
        }
    }

    private RuntimeException failedStart(Throwable cause) {
        if (cause instanceof InputException refusal) {
            return refusal;
        }
        requireStartWithin(SPARKS_PATIENCE);
        String message = "Spark cannot start on " + master.url() + ": " + firstLine(cause);
        if (cause instanceof IllegalArgumentException && !job.settings().isEmpty()) {
            // Spark seldom says which setting it cannot read.
            return new InputException(
                    message + " Check " + String.join(", ", job.settings().keySet()) + ".", cause);
        }
        return new IllegalStateException(message, cause);
    }

    /** Spark's messages go on with stack traces. */
    static String firstLine(Throwable thrown) {
        return Objects.toString(thrown.getMessage(), "").lines().findFirst().orElseGet(thrown::toString);
    }

    JavaSparkContext context() {
        return context.join();
    }

    Master master() {
        return master;
    }

    /** Returns the name under which executors find the worker jar. */
    String workerJarName() {
        return String.valueOf(workerJar.getFileName());
    }

    boolean hasExecutor() {
        // The driver is listed too.
        return context().isLocal() || context().sc().statusTracker().getExecutorInfos().length > 1;
    }

    /** Stops it now, or as soon as it has started. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A failed start has been reported, or is no longer of interest.
    public void close() {
        context.thenAccept(JavaSparkContext::stop);
        Workers.close(workerJarName());
    }
}
