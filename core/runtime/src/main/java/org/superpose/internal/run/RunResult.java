package org.superpose.internal.run;

import java.util.List;
import java.util.Optional;
import org.superpose.NamedProblem;
import org.superpose.Result;
import org.superpose.Setup;
import org.superpose.Stop;
import org.superpose.api.space.Point;

/** The result of a run. */
record RunResult(
        NamedProblem problem,
        Setup setup,
        long seed,
        Verdict best,
        Effort effort,
        History history,
        Optional<Throwable> failure)
        implements Result {
    record Effort(long evaluations, long failed, double seconds, Stop stop) {}

    record History(List<Improvement> trace, List<Contribution> members, List<String> warnings) {}

    @Override
    public boolean hasPoint() {
        return best.hasPoint();
    }

    @Override
    public Point point() {
        return best.point();
    }

    @Override
    public double objective() {
        return best.objective();
    }

    @Override
    public boolean feasible() {
        return best.feasible();
    }

    @Override
    public double violation() {
        return best.violation();
    }

    @Override
    public double[] constraints() {
        return best.constraints();
    }

    @Override
    public Optional<String> error() {
        return failure.map(Failures::describe);
    }

    @Override
    public long evaluations() {
        return effort.evaluations();
    }

    @Override
    public long failedEvaluations() {
        return effort.failed();
    }

    @Override
    public double seconds() {
        return effort.seconds();
    }

    @Override
    public Stop stop() {
        return effort.stop();
    }

    @Override
    public List<Improvement> trace() {
        return history.trace();
    }

    @Override
    public List<Contribution> members() {
        return history.members();
    }

    @Override
    public List<String> warnings() {
        return history.warnings();
    }

    @Override
    public String toString() {
        return "%s (%d evaluations, seed %d, stop: %s)".formatted(best, evaluations(), seed, stop().id());
    }
}
