package org.superpose.experiment.internal;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.superpose.Stop;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.run.Task;
import org.superpose.experiment.internal.store.Filing;
import org.superpose.experiment.internal.store.RunJson;
import org.superpose.experiment.internal.store.Store;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** Takes results from a backend to the store, each at most once. Thread-safe. */
final class Intake {
    private static final int MOST_RUN_WARNINGS = 10;

    private final List<Task> tasks;
    private final List<Filing> filings;
    private final Store store;
    private final ExperimentListener listener;
    private final BitSet stored = new BitSet();
    private final Set<String> warned = new HashSet<>();
    private int done;

    Intake(List<Task> tasks, List<Filing> filings, Store store, ExperimentListener listener) {
        this.tasks = tasks;
        this.filings = filings;
        this.store = store;
        this.listener = listener;
    }

    List<Task> tasks() {
        return tasks;
    }

    /**
     * Stores a result, unless its run was interrupted: that is not the run which the plan asks for.
     *
     * @throws InputException if the text is no result of this task
     */
    void accept(int index, String result) throws IOException {
        Task task = tasks.get(index);
        String json = result.strip();
        JsonObject run = Json.parseObject(json);
        if (run.whole("seed") != task.seed() || json.indexOf('\n') >= 0) {
            throw new InputException("it is not the one-line result of the task '" + task.line() + "'.");
        }
        if (!run.text("stop").equals(Stop.INTERRUPT.id())) {
            store(index, filings.get(task.cell()), json, run);
        }
    }

    private synchronized void store(int index, Filing filing, String json, JsonObject run) throws IOException {
        if (stored.get(index)) {
            return;
        }
        store.add(filing, json, run);
        stored.set(index);
        String which = filing.algorithm() + " on " + filing.problem() + " with seed " + run.whole("seed");
        RunJson.error(run).ifPresent(error -> warnOnce(which + " failed", error));
        run.list("warnings").forEach(warning -> warnOnce(which, String.valueOf(warning)));
        listener.progress(++done, tasks.size());
    }

    private void warnOnce(String run, String message) {
        if (warned.size() < MOST_RUN_WARNINGS && warned.add(message)) {
            listener.warning(run + ": " + message);
        }
    }

    synchronized int missing() {
        return tasks.size() - done;
    }
}
