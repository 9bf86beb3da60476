package org.superpose.problems.rcpsp;

/**
 * What is free of each resource over time. It changes only at <i>events</i>, time 0 and the ends of tasks, which are kept
 * in a linked list. So its cost depends on the number of tasks, and not on the unit of time.
 */
final class Profile {
    /** The event at time 0. */
    static final int ORIGIN = 0;

    /** The event that closes the list. */
    private static final int NEVER = 1;

    private final PackedResources resources;
    private final int words;
    private final long[] times;
    private final int[] next;

    /** What is free from each event until the next. */
    private final long[] free;

    private int events;

    Profile(PackedResources resources, int tasks) {
        this.resources = resources;
        words = resources.words;
        times = new long[tasks + 2];
        next = new int[times.length];
        free = new long[times.length * words];
        times[NEVER] = Long.MAX_VALUE;
    }

    void clear() {
        System.arraycopy(resources.capacities, 0, free, ORIGIN, words);
        next[ORIGIN] = NEVER;
        events = 2;
    }

    long time(int event) {
        return times[event];
    }

    /** Returns the first event, from a given one on, at which a task can start and run to its end. */
    int earliestStart(int task, long duration, int from) {
        int start = from;
        long end = times[from] + duration;
        for (int event = from; times[event] < end; ) {
            boolean fits = fits(task, event);
            event = next[event];
            if (!fits) {
                start = event;
                end = times[event] + duration;
            }
        }
        return start;
    }

    /** Takes a task's demands from its start on, and returns the event of its end. */
    int reserve(int task, long duration, int start) {
        long end = times[start] + duration;
        int event = start;
        while (times[event] < end) {
            if (times[next[event]] > end) {
                split(event, end);
            }
            take(task, event);
            event = next[event];
        }
        return event;
    }

    /** Writes each event's place in time, from 0. */
    void rank(int[] into) {
        int place = 0;
        for (int event = ORIGIN; event != NEVER; event = next[event]) {
            into[event] = place++;
        }
    }

    private boolean fits(int task, int event) {
        long borrowed = 0;
        for (int word = 0; word < words; word++) {
            borrowed |= resources.guards[word] & ~(free[event * words + word] - resources.demands[task * words + word]);
        }
        return borrowed == 0;
    }

    private void take(int task, int event) {
        for (int word = 0; word < words; word++) {
            free[event * words + word] -= resources.demands[task * words + word];
        }
    }

    private void split(int event, long time) {
        int added = events++;
        times[added] = time;
        next[added] = next[event];
        next[event] = added;
        System.arraycopy(free, event * words, free, added * words, words);
    }
}
