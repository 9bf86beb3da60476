package org.superpose.internal.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.ImprovingEvaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.RepairingEvaluator;

/** A problem's evaluators, one for each worker that needs one. They serve all runs of a solve. */
final class Evaluators implements AutoCloseable {
    /**
     * The ways to call one evaluator.
     *
     * @param searching repairs the point where the problem does so, and is intercepted
     */
    record Calls(
            Evaluator plain, Evaluator searching, @Nullable Evaluator improving, int passes, boolean repairs) {}

    private final Problem problem;
    private final Interception interception;
    private final @Nullable Calls[] byWorker;

    Evaluators(Problem problem, Interception interception, int workers) {
        this.problem = problem;
        this.interception = interception;
        byWorker = new Calls[workers];
    }

    /** To be called by that worker. */
    Calls of(int worker) {
        Calls calls = byWorker[worker];
        if (calls == null) {
            calls = callsOf(problem.newEvaluator());
            byWorker[worker] = calls;
        }
        return calls;
    }

    private Calls callsOf(Evaluator plain) {
        Evaluator searching =
                interception.around(plain instanceof RepairingEvaluator mender ? mender::repairAndEvaluate : plain);
        boolean repairs = plain instanceof RepairingEvaluator;
        return plain instanceof ImprovingEvaluator improver
                ? new Calls(plain, searching, improver::improve, improver.passes(), repairs)
                : new Calls(plain, searching, null, 0, repairs);
    }

    @Override
    public void close() {
        Set<Evaluator> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        Arrays.stream(byWorker).filter(Objects::nonNull).map(Calls::plain).forEach(distinct::add);
        distinct.forEach(Evaluator::close);
    }
}
