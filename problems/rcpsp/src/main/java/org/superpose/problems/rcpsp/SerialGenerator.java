package org.superpose.problems.rcpsp;

import java.util.Arrays;

/**
 * The serial schedule generation scheme. It takes the first task of a list whose predecessors are all scheduled, starts it
 * as early as they and the resources allow, and repeats. It holds the last schedule that it made.
 */
final class SerialGenerator {
    private final long[] durations;
    private final Profile profile;
    private final int[] sequence;
    private final int[] places;
    private final int[] waiting;

    /** A bit for each place of the list whose task waits for no other. */
    private final long[] eligible;

    /** Each task's event of the profile. Until the task is scheduled, its start is the latest end of a predecessor. */
    private final int[] starts;

    private final int[] ends;
    private final int[] ranks;
    private final int[] firstOfRank;

    SerialGenerator(Project project) {
        int tasks = project.tasks.size();
        durations = project.durations;
        profile = new Profile(project.packed, tasks);
        sequence = new int[tasks];
        places = new int[tasks];
        waiting = new int[tasks];
        eligible = new long[tasks / Long.SIZE + 1];
        starts = new int[tasks];
        ends = new int[tasks];
        ranks = new int[tasks + 2];
        firstOfRank = new int[tasks + 2];
    }

    /** Schedules the tasks by their priority in a list, and returns the makespan. */
    long generate(int[] list, Network network) {
        begin(list, network);
        long makespan = 0;
        int word = 0;
        for (int count = 0; count < list.length; count++) {
            while (eligible[word] == 0) {
                word++;
            }
            int task = list[word * Long.SIZE + Long.numberOfTrailingZeros(eligible[word])];
            eligible[word] &= eligible[word] - 1;
            sequence[count] = task;
            starts[task] = profile.earliestStart(task, durations[task], starts[task]);
            ends[task] = profile.reserve(task, durations[task], starts[task]);
            makespan = Math.max(makespan, profile.time(ends[task]));
            for (int successor : network.successors[task]) {
                release(successor, ends[task]);
                word = Math.min(word, places[successor] / Long.SIZE);
            }
        }
        return makespan;
    }

    long start(int task) {
        return profile.time(starts[task]);
    }

    /** Tells whether this is the order in which the tasks were scheduled. */
    boolean hasSequence(int[] list) {
        return Arrays.equals(sequence, list);
    }

    void copySequence(int[] into) {
        System.arraycopy(sequence, 0, into, 0, sequence.length);
    }

    /** Lists the tasks by rising start. That list gives the same schedule again. */
    void listByStart(int[] into) {
        sortBy(starts, into);
    }

    /** Lists the tasks by falling end, which is by rising start where time runs the other way. */
    void listByFallingEnd(int[] into) {
        sortBy(ends, into);
        for (int low = 0, high = into.length - 1; low < high; low++, high--) {
            int task = into[low];
            into[low] = into[high];
            into[high] = task;
        }
    }

    private void begin(int[] list, Network network) {
        profile.clear();
        Arrays.fill(starts, Profile.ORIGIN);
        System.arraycopy(network.predecessorCounts, 0, waiting, 0, waiting.length);
        for (int place = 0; place < list.length; place++) {
            places[list[place]] = place;
            markIfEligible(list[place]);
        }
    }

    private void release(int successor, int end) {
        starts[successor] = profile.time(end) > profile.time(starts[successor]) ? end : starts[successor];
        waiting[successor]--;
        markIfEligible(successor);
    }

    private void markIfEligible(int task) {
        // The sign bit of this difference stands in for a branch that could not be predicted.
        long isEligible = (waiting[task] - 1L) >>> (Long.SIZE - 1);
        eligible[places[task] / Long.SIZE] |= isEligible << places[task];
    }

    /** A counting sort by the times of these events. Ties stay in the order of scheduling. */
    private void sortBy(int[] events, int[] into) {
        profile.rank(ranks);
        Arrays.fill(firstOfRank, 0);
        for (int event : events) {
            firstOfRank[ranks[event] + 1]++;
        }
        for (int rank = 1; rank < firstOfRank.length; rank++) {
            firstOfRank[rank] += firstOfRank[rank - 1];
        }
        for (int task : sequence) {
            into[firstOfRank[ranks[events[task]]]++] = task;
        }
    }
}
