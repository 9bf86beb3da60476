package org.superpose.problems.rcpsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Indices;
import org.superpose.api.problem.Table;
import org.superpose.api.problem.Timeline;
import org.superpose.api.text.FixedPoint;

/** The schedule of a priority list, in the user's names and unit of time. */
final class Schedule {
    private final Project project;
    private final FixedPoint clock;
    private final long makespan;
    private final long[] starts;
    private final int[] byStart;

    Schedule(Project project, int[] list) {
        this.project = project;
        clock = project.clock;
        SerialGenerator generator = new SerialGenerator(project);
        makespan = generator.generate(list, project.forward);
        starts = IntStream.range(0, list.length).mapToLong(generator::start).toArray();
        byStart = Indices.byFalling(list.length, task -> (double) -starts[task]);
    }

    Answer answer() {
        List<List<Object>> rows = new ArrayList<>();
        List<Timeline.Bar> bars = new ArrayList<>();
        for (int task : byStart) {
            String name = project.tasks.get(task);
            rows.add(List.of(name, clock.number(starts[task]), clock.number(end(task))));
            bars.add(new Timeline.Bar(name, name, clock.amount(starts[task]), clock.amount(end(task))));
        }
        List<Long> inFile = startsInFileOrder();
        Answer answer = Answer.empty()
                .withDetail("start", inFile.stream().map(clock::number).toList())
                .withDetail("tasks", project.hasDummies ? Indices.names("", inFile.size()) : project.tasks)
                .withDetail("criticalPath", clock.number(project.criticalPath()))
                .withTable(new Table(List.of("task", "start", "end"), rows))
                .withTimeline(new Timeline(
                        bars, project.resources.stream().map(this::usage).toList()));
        // A benchmark's tasks have no names that would be worth a table in the terminal.
        return project.hasDummies
                ? answer.withLine(
                        "start times", inFile.stream().map(clock::text).collect(Collectors.joining(" ")))
                : answer;
    }

    private List<Long> startsInFileOrder() {
        List<Long> all = new ArrayList<>(Arrays.stream(starts).boxed().toList());
        if (project.hasDummies) {
            all.add(0, 0L);
            all.add(makespan);
        }
        return all;
    }

    private Timeline.Resource usage(Resource resource) {
        Map<Long, Long> changes = new TreeMap<>(Map.of(0L, 0L));
        for (int task = 0; task < starts.length; task++) {
            if (resource.demands[task] > 0) {
                changes.merge(starts[task], resource.demands[task], Long::sum);
                changes.merge(end(task), -resource.demands[task], Long::sum);
            }
        }
        List<Timeline.Level> levels = new ArrayList<>();
        long inUse = 0;
        for (Map.Entry<Long, Long> change : changes.entrySet()) {
            inUse += change.getValue();
            levels.add(new Timeline.Level(clock.amount(change.getKey()), resource.unit.amount(inUse)));
        }
        return new Timeline.Resource(resource.name, resource.unit.amount(resource.capacity), levels);
    }

    private long end(int task) {
        return starts[task] + project.durations[task];
    }
}
