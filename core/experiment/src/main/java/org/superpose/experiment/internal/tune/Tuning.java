package org.superpose.experiment.internal.tune;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.plan.Plan;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;
import org.superpose.experiment.internal.plan.PlannedProblem;
import org.superpose.experiment.internal.run.CheckedPlan;
import org.superpose.experiment.internal.study.PlanRunner;
import org.superpose.experiment.internal.study.StudyFolder;

/**
 * Runs a design, chooses a setting, and tries that beside the default on seeds that played no part in the choice.
 *
 * @param algorithm with the parameters that stay fixed
 * @param runs of each setting of the design
 */
public record Tuning(
        PlannedAlgorithm algorithm, PlannedProblem problem, Design design, int runs, int confirmationRuns, long seed) {
    static final String DESIGN = "design";
    static final String CONFIRMATION = "confirmation";

    private static final String FIGURES = "tuning.json";

    /**
     * Does the runs that the folder lacks, and writes the findings.
     *
     * @throws InputException before any run, if a setting of the design or the default cannot be run
     */
    public Tuned run(Superpose superpose, PlanRunner runner, Path into) throws IOException {
        StudyFolder folder = new StudyFolder(into, FIGURES);
        check(superpose);
        List<PlannedAlgorithm> settings = design.rows().stream()
                .map(design::setting)
                .map(setting ->
                        variant(Joiner.on(' ').withKeyValueSeparator('=').join(setting), setting))
                .toList();
        Results tried = runner.run(plan(DESIGN, settings, runs, seed), folder.experiment(DESIGN));
        Effects effects = new Effects(design, Deviations.of(tried.samples()));
        Results confirmed = runner.run(confirmation(effects.chosen()), folder.experiment(CONFIRMATION));
        Tuned tuned = new Tuned(this, effects, confirmed);
        folder.write(TuningJson.of(tuned), TuningPage.of(tuned));
        return tuned;
    }

    private void check(Superpose superpose) {
        for (Factor factor : design.factors()) {
            if (algorithm.parameters().containsKey(factor.name())) {
                throw new InputException(factor.name() + " is both a factor and a fixed parameter.");
            }
        }
        if (runs < 1 || confirmationRuns < 1) {
            throw new InputException("the number of runs must be at least 1.");
        }
        // This refuses a suite, which a plan would take.
        superpose.open(problem.id(), problem.options());
        new CheckedPlan(superpose, plan(CONFIRMATION, List.of(algorithm), confirmationRuns, seed));
    }

    private Plan confirmation(Map<String, String> chosen) {
        List<PlannedAlgorithm> both = List.of(variant("chosen", chosen), variant("default", Map.of()));
        return plan(CONFIRMATION, both, confirmationRuns, seed + runs);
    }

    private Plan plan(String stage, List<PlannedAlgorithm> algorithms, int count, long firstSeed) {
        return Plan.of("the " + stage + " for " + algorithm.id(), algorithms, List.of(problem), count, firstSeed);
    }

    private PlannedAlgorithm variant(String label, Map<String, String> setting) {
        Map<String, String> parameters = new LinkedHashMap<>(algorithm.parameters());
        parameters.putAll(setting);
        return new PlannedAlgorithm(algorithm.id(), label, parameters, algorithm.constraints(), algorithm.origin());
    }
}
