package org.superpose.api.backend;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.superpose.api.Parameters;

/** The missing runs of an experiment, as a {@link Backend} sees them. Thread-safe. Do not implement it, other than in a test. */
public interface Job {
    /**
     * The class that runs tasks on another machine. Load it from a copy of {@link #workerJar()}, once per process, by a
     * class loader whose parent is the platform loader. Its public constructor takes no arguments. An instance is a
     * thread-safe {@code Function<String, String>} that does what {@link #runHere} does, and an {@link AutoCloseable}.
     */
    String WORKER_CLASS = "org.superpose.experiment.internal.remote.WorkerBoot";

    /** Returns the values of the backend's declared parameters. */
    Parameters parameters();

    /**
     * Returns the user's settings whose names begin with the backend's id and a dot, under their full names and
     * unchecked. They are meant for the system that the backend drives.
     */
    Map<String, String> settings();

    /** Returns how many threads the user allows on this machine. */
    int threads();

    /** Returns one line of text for each run. They may be run in any order and on any worker, also twice. */
    List<String> tasks();

    /** Runs a task on the calling thread and returns its result, one line. A run that fails gives a result too. */
    String runHere(String task);

    /**
     * Returns one jar that holds all that the tasks need besides Java: the host, the plugins and the problems' files. It
     * is built on first use and deleted when the job ends. See {@link #WORKER_CLASS}; or start it with {@code java -jar},
     * and it answers each task on its standard input with a result on its standard output.
     */
    Path workerJar();

    /**
     * Stores the result of the task with this index. A second result for one task is ignored. If it cannot be stored,
     * the job is cancelled.
     */
    void complete(int task, String result);

    /** Tells whether the backend should stop, as the user has interrupted the experiment or its store has failed. */
    boolean isCancelled();
}
