package org.superpose.experiment.internal;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.Parameters;
import org.superpose.api.backend.Job;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.remote.WorkerJar;
import org.superpose.experiment.internal.run.CheckedPlan;
import org.superpose.experiment.internal.run.Runner;
import org.superpose.experiment.internal.run.Task;

/** The missing runs in the hands of a backend. */
final class DefaultJob implements Job {
    private final BackendChoice choice;
    private final int threads;
    private final Intake intake;
    private final Runner runner;
    private final WorkerJar workerJar;
    private final AtomicReference<@Nullable ExperimentException> ending = new AtomicReference<>();

    DefaultJob(Superpose superpose, CheckedPlan plan, BackendChoice choice, int threads, Intake intake) {
        this.choice = choice;
        this.threads = threads;
        this.intake = intake;
        runner = new Runner(superpose, plan::cell);
        workerJar = new WorkerJar(superpose, plan);
    }

    /** Returns when every run is stored. */
    void execute() {
        try (workerJar) {
            if (!isCancelled()) {
                choice.backend().execute(this);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            cancel();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | IOException | LinkageError e) {
            end("the backend '" + choice.id() + "' failed: " + Experiment.sentence(e), e);
        }
        if (intake.missing() > 0) {
            end(
                    "the backend '" + choice.id() + "' ended with " + Figures.count(intake.missing(), "run")
                            + " not done.",
                    null);
            throw Objects.requireNonNull(ending.get());
        }
    }

    void cancel() {
        end("the experiment was interrupted.", null);
    }

    private void end(String cause, @Nullable Throwable thrown) {
        ending.compareAndSet(null, new ExperimentException(cause, thrown));
        runner.cancel();
    }

    @Override
    public Parameters parameters() {
        return choice.parameters();
    }

    @Override
    public Map<String, String> settings() {
        return choice.settings();
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public List<String> tasks() {
        return Lists.transform(Collections.unmodifiableList(intake.tasks()), Task::line);
    }

    @Override
    public String runHere(String task) {
        return runner.run(task);
    }

    @Override
    public Path workerJar() {
        return workerJar.path();
    }

    @Override
    public void complete(int task, String result) {
        // Ctrl-C also reaches a user's program, and the runs that then fail have not really failed.
        if (isCancelled()) {
            return;
        }
        try {
            intake.accept(task, result);
        } catch (IOException e) {
            end("a run could not be stored: " + Experiment.sentence(e), e);
        } catch (InputException e) {
            end("the backend '" + choice.id() + "' gave a result that cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public boolean isCancelled() {
        return ending.get() != null;
    }
}
