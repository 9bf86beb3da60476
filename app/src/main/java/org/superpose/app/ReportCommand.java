package org.superpose.app;

import java.nio.file.Path;
import org.superpose.Superpose;
import org.superpose.experiment.internal.Experiment;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Writes an experiment's reports from its stored runs. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(description = "Write an experiment's report and tables again, also of an unfinished one.")
final class ReportCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "DIR", description = "The experiment's folder.")
    Path folder;

    @Override
    int run(Superpose superpose) {
        try (ExperimentProgress progress = new ExperimentProgress(this)) {
            RankingText.print(Experiment.report(folder, progress), folder, out());
        }
        return Main.DONE;
    }
}
