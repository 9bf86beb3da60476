package org.superpose.plugins.spark;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tasks that the cluster has not been given yet. It cuts them into groups by the pace of the runs so far. */
final class Backlog {
    /** Long enough to hide Spark's cost for a task, and short enough for the store and the progress bar to keep up. */
    static final Duration GROUP_TIME = Duration.ofSeconds(2);

    private static final int LARGEST_GROUP = 2000;

    private final List<String> tasks;
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private long runsDone;
    private long nanosSpent;

    Backlog(List<String> tasks) {
        this.tasks = tasks;
        IntStream.range(0, tasks.size()).forEach(waiting::add);
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** Takes one group for each core, or fewer if the tasks run out. */
    List<Group> take(int cores) {
        long byPace = runsDone == 0 ? 1 : (long) ((double) GROUP_TIME.toNanos() * runsDone / Math.max(1, nanosSpent));
        // Groups shrink towards the end, so that the cores finish together.
        long share = waiting.size() / (2L * cores);
        long size = Math.max(1, Math.min(LARGEST_GROUP, Math.min(byPace, share)));
        List<Group> groups = new ArrayList<>();
        while (groups.size() < cores && !waiting.isEmpty()) {
            List<Integer> indices = Stream.generate(waiting::remove).limit(size).toList();
            groups.add(new Group(indices, indices.stream().map(tasks::get).toList()));
        }
        return groups;
    }

    /** Learns from a group that has come back, and puts the tasks that it had no time for first in line. */
    void settle(Group.Outcome outcome) {
        runsDone += outcome.results().size();
        nanosSpent += outcome.nanos();
        for (int i = outcome.indices().size() - 1; i >= outcome.results().size(); i--) {
            waiting.addFirst(outcome.indices().get(i));
        }
    }
}
