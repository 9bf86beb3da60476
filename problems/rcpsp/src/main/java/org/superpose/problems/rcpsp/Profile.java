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
        long demand = resources.demands[task * words];
        long guards = resources.guards[0];
        int start = from;
        long end = times[from] + duration;
        for (int event = from; times[event] < end; ) {
            long lacks = guards & ~(free[event * words] - demand);
            if (words > 1) {
                lacks |= lacksBeyondFirstWord(task, event);
            }
            event = next[event];
            // All ones where something lacks. A branch on that could not be predicted.
            long restart = (lacks | -lacks) >> (Long.SIZE - 1);
            start += (event - start) & (int) restart;
            end += (times[event] + duration - end) & restart;
        }
        return start;
    }

    /** Takes a task's demands from its start on, and returns the event of its end. */
    int reserve(int task, long duration, int start) {
        long demand = resources.demands[task * words];
        long end = times[start] + duration;
        int event = start;
        while (times[event] < end) {
            if (times[next[event]] > end) {
                split(event, end);
            }
            free[event * words] -= demand;
            for (int word = 1; word < words; word++) {
                free[event * words + word] -= resources.demands[task * words + word];
            }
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

    private long lacksBeyondFirstWord(int task, int event) {
        long lacks = 0;
        for (int word = 1; word < words; word++) {
            lacks |= resources.guards[word] & ~(free[event * words + word] - resources.demands[task * words + word]);
        }
        return lacks;
    }

    private void split(int event, long time) {
        int added = events++;
        times[added] = time;
        next[added] = next[event];
        next[event] = added;
        free[added * words] = free[event * words];
        for (int word = 1; word < words; word++) {
            free[added * words + word] = free[event * words + word];
        }
    }
}
