package org.superpose.experiment.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.statistics.descriptive.GeometricMean;
import org.superpose.NamedProblem;
import org.superpose.Result;
import org.superpose.Setup;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.experiment.internal.ExperimentListener;
import org.superpose.experiment.internal.plan.Origin;
import org.superpose.experiment.internal.study.StudyException;

/** Runs an algorithm on a suite as it is and with its optima moved, on the same seeds. It stores nothing. */
public final class Audit {
    private final Superpose superpose;
    private final Protocol protocol;
    private final UnaryOperator<Solve> settings;
    private final ExperimentListener listener;
    private int done;

    /** The settings choose the algorithm, its parameters and the threads. */
    public Audit(Superpose superpose, Protocol protocol, UnaryOperator<Solve> settings, ExperimentListener listener) {
        this.superpose = superpose;
        this.protocol = protocol;
        this.settings = settings;
        this.listener = listener;
    }

    /**
     * Does the runs.
     *
     * @throws InputException if the suite is not installed, or the algorithm cannot search it
     * @throws StudyException if a run fails, since a verdict on the others could mislead
     */
    public CentreBias run(long seed) {
        Origin suite = cause -> new InputException("an audit runs the suite " + protocol.suite() + ": " + cause);
        List<String> ids = superpose.expand(protocol.suite());
        Setup setup = solve(suite.check(() -> superpose.open(ids.get(0)))).setup();
        int total = Math.toIntExact(2L * ids.size() * protocol.runs());
        listener.started(0, total);
        List<CentreBias.Errors> problems = new ArrayList<>();
        for (String id : ids) {
            problems.add(new CentreBias.Errors(
                    id,
                    error(superpose.open(id), seed, total),
                    error(superpose.open(id, protocol.shift()), seed, total)));
        }
        return new CentreBias(setup, protocol, seed, problems);
    }

    private Solve solve(NamedProblem problem) {
        return settings.apply(superpose.solve(problem)).evaluations(protocol.evaluations());
    }

    /** With a plain mean, one stalled run among exact ones would move a ratio by seven powers of ten. */
    private double error(NamedProblem problem, long seed, int total) {
        List<Result> results = solve(problem).seed(seed).runs(protocol.runs());
        done += results.size();
        listener.progress(done, total);
        return GeometricMean.of(results.stream().mapToDouble(this::error).toArray())
                .getAsDouble();
    }

    private double error(Result result) {
        if (result.error().isPresent() || !result.feasible()) {
            throw new StudyException(
                    "the run on %s with seed %s failed: %s"
                            .formatted(
                                    result.problem().id(),
                                    result.seed(),
                                    result.error().orElse("it found no point.")),
                    result.failure().orElse(null));
        }
        Problem problem = result.problem().problem();
        return Math.max(
                protocol.floor(),
                problem.sense().signed(result.objective() - problem.bestKnown().orElseThrow()));
    }
}
