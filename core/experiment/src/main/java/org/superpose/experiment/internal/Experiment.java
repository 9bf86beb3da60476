package org.superpose.experiment.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.backend.Backend;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.plan.Plan;
import org.superpose.experiment.internal.report.Reports;
import org.superpose.experiment.internal.run.CheckedPlan;
import org.superpose.experiment.internal.run.LocalBackend;
import org.superpose.experiment.internal.store.Manifest;
import org.superpose.experiment.internal.store.Store;
import org.superpose.internal.run.Failures;

/**
 * Does the runs of a plan that a folder lacks, and writes its reports. Only {@link #cancel} may be called from another
 * thread.
 *
 * <pre>{@code
 * Plan plan = Plan.of("trial", List.of(PlannedAlgorithm.of(id)), List.of(PlannedProblem.of(problem, budget)), 30, 1);
 * double median = new Experiment(superpose, plan).run(folder).sample(id, problem).median();
 * }</pre>
 */
public final class Experiment {
    private static final int MOST_THREADS = 1024;

    private final Superpose superpose;
    private final CheckedPlan plan;
    private BackendChoice backend = BackendChoice.of(new LocalBackend(), Map.of());
    private int threads;
    private boolean retryFailed;
    private ExperimentListener listener = ExperimentListener.SILENT;
    private volatile @Nullable DefaultJob job;
    private volatile boolean cancelled;

    /**
     * Checks the whole plan.
     *
     * @throws InputException if some run of it could not start
     */
    public Experiment(Superpose superpose, Plan plan) {
        this.superpose = superpose;
        this.plan = new CheckedPlan(superpose, plan);
        threads = this.plan.defaultThreads();
    }

    /** Chooses where the runs execute. A setting whose name starts with the backend's id and a dot is passed on unchecked. */
    public Experiment backend(String id, Map<String, String> settings) {
        backend = BackendChoice.of(superpose.catalog().get(Backend.class, id), settings);
        return this;
    }

    public Experiment threads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new InputException("the number of threads must be in [1, " + MOST_THREADS + "], not " + count + ".");
        }
        threads = count;
        return this;
    }

    /** Counts the runs that are stored as failed among the missing ones. */
    public Experiment retryFailed() {
        retryFailed = true;
        return this;
    }

    public Experiment listener(ExperimentListener value) {
        listener = value;
        return this;
    }

    /**
     * Returns the plan's results, in which some runs may have failed.
     *
     * @throws InputException if the folder cannot be used
     * @throws ExperimentException if it is cancelled, or the backend or the disk fails
     */
    public Results run(Path folder) {
        prepare(folder);
        plan.problems()
                .forEach(problem ->
                        problem.named().notes().forEach(note -> listener.note(problem.label() + ": " + note)));
        return inStore(folder, listener, store -> {
            Manifest manifest = plan.manifest(seedFor(store));
            store.begin(manifest);
            MissingRuns missing = new MissingRuns(plan.filings(), manifest, store, retryFailed);
            missing.changes(plan.filings(), store).forEach(listener::warning);
            listener.started(missing.stored(), missing.tasks().size());
            if (!missing.tasks().isEmpty()) {
                execute(new DefaultJob(
                        superpose,
                        plan,
                        backend,
                        threads,
                        new Intake(missing.tasks(), plan.filings(), store, listener)));
            }
            return manifest;
        });
    }

    /** Writes the reports of a folder again, from the runs that it has of its latest plan. */
    public static Results report(Path folder, ExperimentListener listener) {
        if (!Store.existsIn(folder)) {
            throw new InputException(
                    folder + (Files.isDirectory(folder) ? " holds no experiment." : ": no such folder."));
        }
        return inStore(
                folder,
                listener,
                store -> store.manifest()
                        .orElseThrow(() -> new InputException(folder.resolve(Store.MANIFEST)
                                + " is missing or damaged. Run the experiment again: it keeps its stored runs.")));
    }

    /** Ends the experiment soon. The runs that are under way are dropped. */
    public void cancel() {
        cancelled = true;
        DefaultJob current = job;
        if (current != null) {
            current.cancel();
        }
    }

    private interface Work {
        Manifest in(Store store) throws IOException;
    }

    private static Results inStore(Path folder, ExperimentListener listener, Work work) {
        if (!Files.isWritable(folder)) {
            throw new InputException(folder + ": permission denied.");
        }
        try (Store store = Store.open(folder, listener::warning)) {
            Results results = new Results(work.in(store), store);
            Reports.write(results, folder);
            return results;
        } catch (IOException | UncheckedIOException e) {
            throw new ExperimentException(folder + " cannot be written or read: " + sentence(e), e);
        }
    }

    private static void prepare(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file, where a folder is needed.");
        }
        for (String name : Reports.NAMES) {
            if (Files.exists(folder.resolve(name)) && !Store.existsIn(folder)) {
                throw new InputException(folder + " holds no experiment, and its " + name
                        + " would be overwritten. Choose another folder.");
            }
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("the folder " + folder + " cannot be made: " + sentence(e), e);
        }
    }

    private long seedFor(Store store) throws IOException {
        Optional<Long> earlier = store.manifest().map(Manifest::seed).or(store::leastSeed);
        return plan.plan()
                .seed()
                .orElseGet(() ->
                        earlier.orElseGet(() -> ThreadLocalRandom.current().nextLong(Integer.MAX_VALUE)));
    }

    private void execute(DefaultJob next) {
        job = next;
        if (cancelled) {
            next.cancel();
        }
        next.execute();
    }

    static String sentence(Throwable thrown) {
        String text = Failures.describe(thrown);
        return text.endsWith(".") ? text : text + ".";
    }
}
