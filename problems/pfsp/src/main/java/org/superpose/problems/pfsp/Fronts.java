package org.superpose.problems.pfsp;

/** The front after each prefix of a sequence of jobs. A front is computed when asked for, and kept while its jobs stay. */
final class Fronts {
    private final long[][] times;
    private final int[] jobs;
    private final long[][] fronts;
    private int known;

    Fronts(long[][] times) {
        this.times = times;
        this.jobs = new int[times.length];
        this.fronts = new long[times.length + 1][times[0].length];
    }

    void set(int place, int job) {
        if (jobs[place] != job) {
            jobs[place] = job;
            known = Math.min(known, place);
        }
    }

    /** Returns the front after the first {@code count} jobs, to be read only. */
    long[] after(int count) {
        if (known < count) {
            extendTo(count);
        }
        return fronts[count];
    }

    private void extendTo(int count) {
        int place = known;
        for (; place + 2 <= count; place += 2) {
            Recurrence.addTwo(
                    fronts[place], times[jobs[place]], times[jobs[place + 1]], fronts[place + 1], fronts[place + 2]);
        }
        if (place < count) {
            Recurrence.addOne(fronts[place], times[jobs[place]], fronts[count]);
        }
        known = count;
    }
}
