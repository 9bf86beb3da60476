package org.superpose.problems.pfsp;

/**
 * The kernels. A <i>front</i> holds the time at which each machine is done with some jobs. One job's pass over the
 * machines is a chain of dependent steps, so the kernels take several jobs or places at once and keep the processor busy.
 */
final class Recurrence {
    private Recurrence() {}

    /**
     * Math.max for times that lead by turns. The JIT makes a conditional move only where it has seen both outcomes often,
     * and Math.max shares that record with all its callers.
     */
    private static long later(long a, long b) {
        return a > b ? a : b;
    }

    /** Math.max for a running maximum, whose outcome is too one-sided for a conditional move yet hard to predict. */
    private static long longer(long a, long b) {
        long lead = a - b;
        return a - (lead & (lead >> 63));
    }

    /** Writes the front after the jobs at the places {@code from} to {@code to - 1}, which follow a given front. */
    static void advance(long[][] times, int[] order, int from, int to, long[] before, long[] after) {
        System.arraycopy(before, 0, after, 0, after.length);
        int place = from;
        for (; place + 4 <= to; place += 4) {
            addFour(
                    after,
                    times[order[place]],
                    times[order[place + 1]],
                    times[order[place + 2]],
                    times[order[place + 3]]);
        }
        for (; place < to; place++) {
            addOne(after, times[order[place]], after);
        }
    }

    private static void addFour(long[] front, long[] first, long[] second, long[] third, long[] fourth) {
        long a = 0;
        long b = 0;
        long c = 0;
        long d = 0;
        for (int k = 0; k < front.length; k++) {
            a = later(a, front[k]) + first[k];
            b = later(b, a) + second[k];
            c = later(c, b) + third[k];
            d = later(d, c) + fourth[k];
            front[k] = d;
        }
    }

    static void addOne(long[] before, long[] job, long[] after) {
        long end = 0;
        for (int k = 0; k < after.length; k++) {
            end = later(end, before[k]) + job[k];
            after[k] = end;
        }
    }

    /** Writes the fronts after each of two jobs. */
    static void addTwo(long[] before, long[] first, long[] second, long[] afterFirst, long[] afterSecond) {
        long a = 0;
        long b = 0;
        for (int k = 0; k < before.length; k++) {
            a = later(a, before[k]) + first[k];
            b = later(b, a) + second[k];
            afterFirst[k] = a;
            afterSecond[k] = b;
        }
    }

    /** Returns the makespan of the jobs of a head followed by those of a tail, which is a front of the mirrored shop. */
    static long join(long[] head, long[] tail) {
        long makespan = 0;
        for (int k = 0; k < head.length; k++) {
            makespan = longer(makespan, head[k] + tail[head.length - 1 - k]);
        }
        return makespan;
    }

    /** Returns the makespan with one more job between a head and a tail. */
    static long join(long[] head, long[] job, long[] tail) {
        long end = 0;
        long makespan = 0;
        for (int k = 0; k < head.length; k++) {
            end = later(end, head[k]) + job[k];
            makespan = longer(makespan, end + tail[head.length - 1 - k]);
        }
        return makespan;
    }
}
