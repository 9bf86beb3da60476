package org.superpose.app;

import java.nio.file.Path;
import org.superpose.Superpose;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.plan.PlanReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs a plan. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(
        description = "Compare algorithms on problems, with statistics and a report.",
        footer = {
            "",
            "A plan:",
            "  algorithms: [ID, {id: ID, label: NAME, parameters: {NAME: VALUE}}]",
            "  problems: [PROBLEM, SUITE]",
            "  runs: 30",
            "  evaluations: 10000*D",
            "",
            "Each finished run is stored at once. After Ctrl-C or a crash, the same command goes on."
        })
final class ExperimentCommand extends PlanRunningCommand {
    @CommandLine.Parameters(paramLabel = "PLAN.yaml", description = "The algorithms, problems, runs and budget.")
    Path plan;

    @Override
    int run(Superpose superpose) {
        Results results = runPlan(superpose, PlanReader.read(plan), folder);
        RankingText.print(results, folder, out());
        return statusOf(results);
    }
}
