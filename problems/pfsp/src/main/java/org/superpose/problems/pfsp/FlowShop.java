package org.superpose.problems.pfsp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.superpose.api.InputException;
import org.superpose.api.problem.Indices;
import org.superpose.api.text.FixedPoint;

/** The jobs, the machines and the processing times in ticks. Immutable. */
final class FlowShop {
    static final int MOST_JOBS = 20_000;
    static final int MOST_MACHINES = 1_000;
    static final int MOST_TIMES = 1_000_000;

    final List<String> jobs;
    final List<String> machines;
    final FixedPoint clock;

    /** By job, then machine. */
    final long[][] times;

    /** The times with the machines in reverse: the shop as seen from the end of the schedule. */
    final long[][] mirroredTimes;

    FlowShop(List<String> jobs, List<String> machines, double[][] timesByJob) {
        this.jobs = jobs;
        this.machines = machines;
        this.clock = FixedPoint.of(timesByJob);
        this.times = Arrays.stream(timesByJob).map(clock::ticks).toArray(long[][]::new);
        this.mirroredTimes = Arrays.stream(times).map(FlowShop::reversed).toArray(long[][]::new);
    }

    static FlowShop numbered(double[][] timesByJob) {
        return new FlowShop(Indices.names("", timesByJob.length), Indices.names("M", timesByJob[0].length), timesByJob);
    }

    static void requireWithinLimits(int jobs, int machines, Function<String, InputException> error) {
        if (jobs > MOST_JOBS || machines > MOST_MACHINES || (long) jobs * machines > MOST_TIMES) {
            throw error.apply(jobs + " jobs on " + machines + " machines are past the limit of " + MOST_JOBS + " jobs, "
                    + MOST_MACHINES + " machines or " + MOST_TIMES + " times.");
        }
    }

    private static long[] reversed(long[] row) {
        return IntStream.range(0, row.length)
                .mapToLong(i -> row[row.length - 1 - i])
                .toArray();
    }
}
