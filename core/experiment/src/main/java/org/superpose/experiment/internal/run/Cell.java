package org.superpose.experiment.internal.run;

import java.time.Duration;
import org.superpose.NamedProblem;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.search.Run;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;
import org.superpose.internal.run.Limits;

/** One algorithm on one opened problem. */
public record Cell(PlannedAlgorithm algorithm, NamedProblem problem, Limits limits) {
    /** Returns the solve of one run. An experiment fills the cores with runs, so each has one thread. */
    public Solve solve(Superpose superpose) {
        Solve solve = superpose
                .solve(problem)
                .algorithm(algorithm.id())
                .parameters(algorithm.parameters())
                .threads(1);
        algorithm.constraints().ifPresent(solve::constraints);
        if (limits.evaluations() != Run.UNLIMITED) {
            solve.evaluations(limits.evaluations());
        }
        if (limits.nanos() != Run.UNLIMITED) {
            solve.time(Duration.ofNanos(limits.nanos()));
        }
        if (Double.isFinite(limits.target())) {
            solve.target(problem.problem().sense().signed(limits.target()));
        }
        return solve;
    }
}
