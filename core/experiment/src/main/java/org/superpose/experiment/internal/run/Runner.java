package org.superpose.experiment.internal.run;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.experiment.internal.store.RunJson;
import org.superpose.internal.run.Failures;

/** Runs tasks in this process. Thread-safe. */
public final class Runner {
    private final Superpose superpose;
    private final IntFunction<Cell> cells;
    private final Set<Solve> active = ConcurrentHashMap.newKeySet();
    private volatile boolean cancelled;

    public Runner(Superpose superpose, IntFunction<Cell> cells) {
        this.superpose = superpose;
        this.cells = cells;
    }

    /** Returns the result of a task as {@link RunJson}, also if the run fails. */
    public String run(String line) {
        Task task = Task.parse(line);
        Solve solve = cells.apply(task.cell()).solve(superpose).seed(task.seed());
        active.add(solve);
        try {
            if (cancelled) {
                solve.cancel();
            }
            return RunJson.of(solve.run());
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            return RunJson.ofFailure(task.seed(), Failures.describe(e));
        } finally {
            active.remove(solve);
        }
    }

    /** Ends the runs soon, those begun later too. */
    public void cancel() {
        cancelled = true;
        active.forEach(Solve::cancel);
    }
}
