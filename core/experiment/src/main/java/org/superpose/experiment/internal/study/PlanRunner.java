package org.superpose.experiment.internal.study;

import java.nio.file.Path;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.plan.Plan;

/** Runs a study's experiments, on whichever backend the caller has chosen. */
@FunctionalInterface
public interface PlanRunner {
    /** Does what a folder lacks of a plan. */
    Results run(Plan plan, Path folder);
}
