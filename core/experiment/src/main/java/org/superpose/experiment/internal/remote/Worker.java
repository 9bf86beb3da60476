package org.superpose.experiment.internal.remote;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.superpose.NamedProblem;
import org.superpose.Superpose;
import org.superpose.experiment.internal.run.Cell;
import org.superpose.experiment.internal.run.Runner;
import org.superpose.internal.json.Json;

/** Runs tasks from an unpacked worker jar. Thread-safe. */
public final class Worker implements Function<String, String>, Closeable {
    private final Path home;
    private final ShippedPlan plan;
    private final Superpose superpose;
    private final Map<Integer, NamedProblem> problems = new ConcurrentHashMap<>();
    private final Map<Integer, Cell> cells = new ConcurrentHashMap<>();
    private final Runner runner;

    public Worker(Path home) throws IOException {
        this.home = home;
        plan = new ShippedPlan(Json.parseObject(Files.readString(home.resolve(ShippedPlan.NAME))));
        Superpose.Builder builder = Superpose.builder()
                .classPath(Worker.class.getClassLoader())
                .dataFolder(home.resolve(plan.dataFolder()));
        plan.pluginFolders().forEach(folder -> builder.pluginFolder(home.resolve(folder)));
        superpose = builder.build();
        runner = new Runner(superpose, index -> cells.computeIfAbsent(index, this::open));
    }

    /** A cell that does not open as it did for the driver is a fault of the cluster, so it throws and is not stored. */
    private Cell open(int index) {
        int place = plan.problemOf(index);
        NamedProblem problem = problems.computeIfAbsent(place, unused -> plan.open(place, superpose, home));
        Cell cell = new Cell(plan.algorithmOf(index), problem, plan.limits(place));
        cell.solve(superpose).setup();
        return cell;
    }

    @Override
    public String apply(String task) {
        return runner.run(task);
    }

    /** Ends the runs that are under way. */
    @Override
    public void close() {
        runner.cancel();
        superpose.close();
    }
}
