package org.superpose.app;

import java.time.Duration;
import org.superpose.experiment.internal.ExperimentListener;
import org.superpose.experiment.internal.page.Figures;

/** Shows on standard error how an experiment is going. */
final class ExperimentProgress implements ExperimentListener, AutoCloseable {
    private final Subcommand command;
    private final ProgressLine line;
    private long startNanos;

    ExperimentProgress(Subcommand command) {
        this.command = command;
        line = new ProgressLine(command.err());
    }

    @Override
    public void note(String message) {
        line.erase();
        command.note(message);
    }

    @Override
    public void warning(String message) {
        line.erase();
        command.warn(message);
    }

    @Override
    public void started(long stored, int missing) {
        command.err()
                .println(Figures.count(missing, "run") + " to do"
                        + (stored > 0 ? ", " + Figures.count(stored, "run") + " already stored." : "."));
        startNanos = System.nanoTime();
        if (missing > 0) {
            progress(0, missing);
        }
    }

    @Override
    public void progress(int done, int missing) {
        line.show(
                (double) done / missing,
                Duration.ofNanos(System.nanoTime() - startNanos),
                done + " of " + missing + " runs");
    }

    @Override
    public void close() {
        line.close();
    }
}
