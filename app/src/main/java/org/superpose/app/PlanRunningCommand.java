package org.superpose.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.backend.Backend;
import org.superpose.experiment.internal.Experiment;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.plan.Origin;
import org.superpose.experiment.internal.plan.Plan;
import org.superpose.experiment.internal.report.Reports;
import org.superpose.experiment.internal.run.LocalBackend;
import org.superpose.experiment.internal.study.PlanRunner;
import picocli.CommandLine.Option;

/** What the commands that run a plan share: a folder, a backend, progress and Ctrl-C. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class PlanRunningCommand extends Subcommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder of the results. Only what it lacks is run.")
    Path folder;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "The runs at a time (default: all cores; 1 for a program).")
    @Nullable
    Integer threads;

    @Option(names = "--backend", paramLabel = "ID", description = "Where the runs execute (default: local).")
    String backend = LocalBackend.ID;

    @Option(names = "--master", paramLabel = "URL", description = "The address of the backend's cluster.")
    @Nullable
    String master;

    @Option(
            names = {"-b", "--backend-setting"},
            paramLabel = "NAME=VALUE",
            description = "A setting of the backend.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--retry-failed", description = "Do the runs again that are stored as failed.")
    boolean retryFailed;

    /** Does what a folder lacks of a plan, and writes its reports. */
    Results runPlan(Superpose superpose, Plan plan, Path into) {
        Experiment experiment = new Experiment(superpose, plan);
        chooseBackend(superpose, experiment);
        Optional.ofNullable(threads).ifPresent(experiment::threads);
        if (retryFailed) {
            experiment.retryFailed();
        }
        Interrupts.onInterrupt(experiment::cancel);
        try (ExperimentProgress progress = new ExperimentProgress(this)) {
            return experiment.listener(progress).run(into);
        }
    }

    /** Work that runs several plans, and leaves a page of its own in the folder. */
    interface Study {
        void run(PlanRunner runner) throws IOException;
    }

    /** Returns the exit status of a study. */
    int runStudy(Superpose superpose, Study study) throws IOException {
        List<Results> all = new ArrayList<>();
        study.run((plan, into) -> {
            note("running " + plan.name());
            all.add(runPlan(superpose, plan, into));
            return all.get(all.size() - 1);
        });
        out().println("Report: "
                + Columns.printable(folder.resolve(Reports.PAGE).toString()));
        return all.stream().mapToInt(this::statusOf).max().orElse(Main.DONE);
    }

    private void chooseBackend(Superpose superpose, Experiment experiment) {
        Origin withHint =
                cause -> new InputException(cause + " A backend is built apart, and its folder named with --plugins:"
                        + " 'mvn -Pspark package' leaves Spark's in plugins/spark/target/plugin.");
        withHint.check(() -> superpose.catalog().get(Backend.class, backend));
        Map<String, String> all = new LinkedHashMap<>(settings);
        if (master != null) {
            all.put("master", master);
        }
        experiment.backend(backend, all);
    }

    /** Returns the exit status, and says why if it is not 0. */
    int statusOf(Results results) {
        if (results.failedRuns() == 0) {
            return Main.DONE;
        }
        err().println("error: " + Figures.count(results.failedRuns(), "run")
                + " failed. The report lists the causes, and" + " --retry-failed does them again.");
        return Main.FAILED;
    }
}
