package org.superpose.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongFunction;

/** Something to time, which makes one run for a seed. */
record Contestant(String name, LongFunction<Outcome> search) {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Returns the calling thread's CPU time. It leaves out the collector's, which flatters code that allocates. */
    static double cpuSeconds() {
        return (double) THREADS.getCurrentThreadCpuTime() / 1e9;
    }

    Lap lap(long seed) {
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        double cpu = cpuSeconds();
        long start = System.nanoTime();
        Outcome outcome = search.apply(seed);
        return new Lap(
                (double) outcome.evaluations(),
                outcome.objective(),
                (double) (System.nanoTime() - start) / 1e9,
                cpuSeconds() - cpu,
                (double) (THREADS.getCurrentThreadAllocatedBytes() - bytes));
    }
}
