package org.superpose.problems.rcpsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A project in plain arrays, with a reader, a checker and a generator that go time step by time step. It shares no code
 * with what it tests. Activities count from 0, dummies included.
 */
final class PlainProject {
    private final int[] durations;
    private final int[][] demands;
    private final int[][] successors;
    private final int[] capacities;

    private PlainProject(int activities, int[] capacities) {
        this.durations = new int[activities];
        this.demands = new int[activities][capacities.length];
        this.successors = new int[activities][0];
        this.capacities = capacities;
    }

    /** Takes the rows of a PSPLIB file that begin with a digit, from the one of project information on. */
    static PlainProject ofPsplib(List<int[]> rows) {
        int activities = rows.get(0)[1] + 2;
        PlainProject project = new PlainProject(activities, rows.get(rows.size() - 1));
        for (int i = 0; i < activities; i++) {
            int[] request = rows.get(1 + activities + i);
            project.successors[i] = Arrays.stream(rows.get(1 + i))
                    .skip(3)
                    .map(number -> number - 1)
                    .toArray();
            project.durations[i] = request[2];
            project.demands[i] = Arrays.copyOfRange(request, 3, request.length);
        }
        return project;
    }

    /** Has milestones, loose ends, and at times more resources than one word holds. */
    static PlainProject random(Random random) {
        int activities = 3 + random.nextInt(80);
        int[] capacities =
                random.ints(random.nextInt(9), 0, 1 << random.nextInt(30)).toArray();
        PlainProject project = new PlainProject(activities, capacities);
        for (int i = 1; i < activities - 1; i++) {
            project.durations[i] = random.nextInt(6);
            project.demands[i] = Arrays.stream(capacities)
                    .map(capacity -> random.nextInt(3) == 0 ? random.nextInt(capacity + 1) : 0)
                    .toArray();
            project.successors[i] =
                    random.ints(random.nextInt(3), i + 1, activities).toArray();
        }
        return project;
    }

    String asPatterson(long timeUnit) {
        StringBuilder text = new StringBuilder(durations.length + " " + capacities.length + "\n" + join(capacities, 0));
        for (int i = 0; i < durations.length; i++) {
            text.append("\n" + durations[i] * timeUnit + join(demands[i], 0));
            text.append(" " + successors[i].length + join(successors[i], 1));
        }
        return text.toString();
    }

    private static String join(int[] values, int offset) {
        return Arrays.stream(values).mapToObj(value -> " " + (value + offset)).collect(Collectors.joining());
    }

    /** Fails unless the schedule keeps every precedence and capacity, and returns its latest end. */
    int check(int[] starts) {
        long[][] free = unused();
        int makespan = 0;
        for (int i = 0; i < durations.length; i++) {
            int end = starts[i] + durations[i];
            if (starts[i] < 0
                    || !fits(i, starts[i], free)
                    || Arrays.stream(successors[i]).anyMatch(s -> starts[s] < end)) {
                throw new AssertionError("activity " + (i + 1) + " is misplaced in " + Arrays.toString(starts));
            }
            occupy(i, starts[i], free);
            makespan = Math.max(makespan, end);
        }
        return makespan;
    }

    /** Schedules the real activities, the first of which is 0 in the order. */
    int[] schedule(int[] order) {
        List<Integer> left =
                new ArrayList<>(Arrays.stream(order).map(i -> i + 1).boxed().toList());
        long[][] free = unused();
        int[] starts = new int[durations.length];
        int last = starts.length - 1;
        while (!left.isEmpty()) {
            Set<Integer> waiting = new HashSet<>();
            left.forEach(i -> Arrays.stream(successors[i]).forEach(waiting::add));
            int next =
                    left.stream().filter(i -> !waiting.contains(i)).findFirst().orElseThrow();
            left.remove(Integer.valueOf(next));
            while (!fits(next, starts[next], free)) {
                starts[next]++;
            }
            occupy(next, starts[next], free);
            int end = starts[next] + durations[next];
            Arrays.stream(successors[next]).forEach(s -> starts[s] = Math.max(starts[s], end));
            starts[last] = Math.max(starts[last], end);
        }
        return starts;
    }

    private long[][] unused() {
        long[][] free = new long[capacities.length][Arrays.stream(durations).sum()];
        IntStream.range(0, free.length).forEach(k -> Arrays.fill(free[k], capacities[k]));
        return free;
    }

    private boolean fits(int activity, int start, long[][] free) {
        for (int k = 0; k < free.length; k++) {
            for (int time = start; time < start + durations[activity]; time++) {
                if (free[k][time] < demands[activity][k]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void occupy(int activity, int start, long[][] free) {
        for (int k = 0; k < free.length; k++) {
            for (int time = start; time < start + durations[activity]; time++) {
                free[k][time] -= demands[activity][k];
            }
        }
    }
}
