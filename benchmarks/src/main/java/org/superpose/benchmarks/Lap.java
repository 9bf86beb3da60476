package org.superpose.benchmarks;

/** One timed run. The CPU time and the allocated bytes are those of the calling thread. */
record Lap(double evaluations, double objective, double wallSeconds, double cpuSeconds, double bytes) {
    double cpuRate() {
        return evaluations / cpuSeconds;
    }

    double wallRate() {
        return evaluations / wallSeconds;
    }
}
