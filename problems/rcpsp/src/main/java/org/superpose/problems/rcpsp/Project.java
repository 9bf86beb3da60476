package org.superpose.problems.rcpsp;

import java.util.List;
import java.util.stream.IntStream;
import org.superpose.api.text.FixedPoint;

/** The real tasks of a project that has a schedule, with their durations in ticks. Immutable. */
final class Project {
    final List<String> tasks;
    final List<Resource> resources;
    final FixedPoint clock;
    final long[] durations;
    final Network forward;
    final Network backward;
    final PackedResources packed;

    /** Whether its file has a dummy before and after these tasks. */
    final boolean hasDummies;

    Project(List<Task> tasks, List<Link> links, List<Resource> resources, boolean hasDummies) {
        double[] stated = tasks.stream().mapToDouble(Task::duration).toArray();
        this.tasks = tasks.stream().map(Task::name).toList();
        this.resources = resources;
        this.clock = FixedPoint.of(stated);
        this.durations = clock.ticks(stated);
        this.forward = new Network(tasks.size(), links);
        this.backward = Network.reversed(tasks.size(), links);
        this.packed = new PackedResources(resources, tasks.size());
        this.hasDummies = hasDummies;
    }

    /** Returns the makespan with the resource limits dropped. */
    long criticalPath() {
        long[] tails = forward.tails(durations);
        return IntStream.range(0, tails.length)
                .mapToLong(task -> durations[task] + tails[task])
                .max()
                .orElseThrow();
    }
}
