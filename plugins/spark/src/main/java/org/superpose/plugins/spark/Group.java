package org.superpose.plugins.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The tasks that one Spark task runs in turn, with their indices in the job. */
record Group(List<Integer> indices, List<String> tasks) implements Serializable {
    /** The results of a group's first tasks, and the time that they took. */
    record Outcome(List<Integer> indices, List<String> results, long nanos) implements Serializable {}

    /** Runs one task, and more while time is left: a plan may mix runs of a millisecond with runs of an hour. */
    Outcome run(Function<String, String> worker, Duration time) {
        long start = System.nanoTime();
        List<String> results = new ArrayList<>();
        do {
            results.add(worker.apply(tasks.get(results.size())));
        } while (results.size() < tasks.size() && System.nanoTime() - start < time.toNanos());
        return new Outcome(indices, results, System.nanoTime() - start);
    }
}
