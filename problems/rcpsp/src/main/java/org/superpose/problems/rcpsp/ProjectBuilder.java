package org.superpose.problems.rcpsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Indices;
import org.superpose.api.text.TextFile;

/** Collects what a reader finds, and refuses a project that has no schedule. */
final class ProjectBuilder {
    static final int MOST_TASKS = 20_000;
    static final int MOST_RESOURCES = 1_000;
    private static final int MOST_DEMANDS = 2_000_000;
    private static final int MOST_LINKS = 2_000_000;
    private static final int MOST_TASKS_NAMED = 200;

    private final TextFile file;
    private final List<Task> tasks = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    ProjectBuilder(TextFile file) {
        this.file = file;
    }

    static void requireWithinLimits(int tasks, int resources, Function<String, InputException> error) {
        if (tasks > MOST_TASKS || resources > MOST_RESOURCES || (long) tasks * resources > MOST_DEMANDS) {
            throw error.apply(tasks + " tasks on " + resources + " resources are past the limit of " + MOST_TASKS
                    + " tasks, " + MOST_RESOURCES + " resources or " + MOST_DEMANDS + " demands.");
        }
    }

    void add(Task task) {
        tasks.add(task);
    }

    void add(Link link) {
        if (links.size() == MOST_LINKS) {
            throw file.error(link.line(), "the project is past the limit of " + MOST_LINKS + " precedences.");
        }
        links.add(link);
    }

    /** Builds a project in which every task is real. */
    Project build(List<String> resources, double[] capacities) {
        check(resources, capacities);
        return new Project(tasks, links, resources(tasks, resources, capacities), false);
    }

    /** Builds a benchmark's project, whose resources have numbers and whose first and last tasks are dummies. */
    Project buildWithDummies(double[] capacities) {
        List<String> resources = Indices.names("R", capacities.length);
        check(resources, capacities);
        int last = tasks.size() - 1;
        for (Task dummy : List.of(tasks.get(0), tasks.get(last))) {
            if (dummy.duration() != 0) {
                throw file.error(dummy.line(), "the first and last activities must be dummies of duration 0.");
            }
        }
        List<Link> realLinks = new ArrayList<>();
        for (Link link : links) {
            if (link.after() == 0 || link.before() == last) {
                throw file.error(link.line(), "no activity may precede the first or follow the last.");
            }
            if (link.before() != 0 && link.after() != last) {
                realLinks.add(new Link(link.before() - 1, link.after() - 1, link.line()));
            }
        }
        List<Task> real = tasks.subList(1, last);
        return new Project(real, realLinks, resources(real, resources, capacities), true);
    }

    private static List<Resource> resources(List<Task> tasks, List<String> names, double[] capacities) {
        return IntStream.range(0, capacities.length)
                .mapToObj(k -> new Resource(
                        names.get(k),
                        capacities[k],
                        tasks.stream()
                                .mapToDouble(task -> task.demands().get(k))
                                .toArray()))
                .toList();
    }

    private void check(List<String> resources, double[] capacities) {
        int[] sorted = new Network(tasks.size(), links).sorted;
        if (sorted.length < tasks.size()) {
            throw cycleError(findCycle(sorted));
        }
        for (Task task : tasks) {
            for (int k = 0; k < capacities.length; k++) {
                if (task.demands().get(k) > capacities[k]) {
                    throw file.error(
                            task.line(),
                            "task '" + task.name() + "' needs "
                                    + Numbers.exact(task.demands().get(k)) + " of '" + resources.get(k)
                                    + "', more than its capacity of " + Numbers.exact(capacities[k]) + ".");
                }
            }
        }
    }

    /** Each task that could not be sorted waits for another such task, so going back along them must come round. */
    private List<Link> findCycle(int[] sorted) {
        BitSet unhindered = new BitSet();
        Arrays.stream(sorted).forEach(unhindered::set);
        Link[] hindrances = new Link[tasks.size()];
        links.stream().filter(link -> !unhindered.get(link.before())).forEach(link -> hindrances[link.after()] = link);
        int task = unhindered.nextClearBit(0);
        for (BitSet seen = new BitSet(); !seen.get(task); task = hindrances[task].before()) {
            seen.set(task);
        }
        Deque<Link> cycle = new ArrayDeque<>(List.of(hindrances[task]));
        while (cycle.getFirst().before() != task) {
            cycle.addFirst(hindrances[cycle.getFirst().before()]);
        }
        return List.copyOf(cycle);
    }

    private InputException cycleError(List<Link> cycle) {
        // People list tasks roughly in order, so the link that points furthest back is the likely slip.
        Link suspect = Collections.max(cycle, Comparator.comparingInt(link -> link.before() - link.after()));
        List<String> names = new ArrayList<>(cycle.stream()
                .limit(MOST_TASKS_NAMED)
                .map(link -> tasks.get(link.before()).name())
                .toList());
        names.add(cycle.size() > MOST_TASKS_NAMED ? "..." : names.get(0));
        return file.error(suspect.line(), "the precedences form a cycle: " + String.join(" -> ", names) + ".");
    }
}
