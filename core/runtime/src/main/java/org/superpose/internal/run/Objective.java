package org.superpose.internal.run;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.ObjectiveUnavailableException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;
import org.superpose.internal.Points;

/** One worker's way to the objective in one run. The objective gets a copy of the point, so it can spoil nothing. */
final class Objective {
    private final Space space;
    private final Sense sense;
    private final Control control;
    private final Evaluators.Calls calls;
    private final Decoder decoder;
    private final Point values;
    private final Readings readings;

    Objective(Problem problem, Evaluators.Calls calls, Control control) {
        this.calls = calls;
        this.control = control;
        space = problem.space();
        sense = problem.sense();
        decoder = Decoder.of(space);
        values = space.newPoint();
        readings = new Readings(control::isCancelled, true);
    }

    Evaluators.Calls calls() {
        return calls;
    }

    /** Evaluates as a search does, with repair. Like its siblings, it returns false if the call was abandoned. */
    boolean evaluate(Candidate candidate, long partKey, long number) {
        decoder.decode(candidate.point, values);
        return call(calls.searching(), calls.repairs(), candidate, partKey, number);
    }

    /** Evaluates the point as it is. */
    boolean judge(Candidate candidate, long partKey, long number) {
        decoder.decode(candidate.point, values);
        return call(calls.repairs() ? calls.plain() : calls.searching(), false, candidate, partKey, number);
    }

    boolean improve(Candidate candidate, long partKey, long number) {
        decoder.decode(candidate.point, values);
        return call(Objects.requireNonNull(calls.improving()), true, candidate, partKey, number);
    }

    /** Evaluates these very values, which the way through a coordinate might round. */
    boolean evaluateValues(Point given, Candidate into, long partKey) {
        values.copyFrom(given);
        decoder.encode(given, into.point);
        return call(calls.searching(), calls.repairs(), into, partKey, 0);
    }

    Point valuesOf(Solution solution) {
        Point decoded = space.newPoint();
        decoder.decode(solution.point(), decoded);
        return decoded;
    }

    private boolean call(Evaluator evaluator, boolean writeBack, Candidate candidate, long partKey, long number) {
        readings.begin(candidate.constraintValues, partKey, number);
        double value;
        try {
            value = evaluator.evaluate(values, readings);
        } catch (Exception | StackOverflowError | AssertionError thrown) {
            candidate.forget();
            return countsAsFailure(thrown, candidate);
        }
        candidate.settle(sense.signed(value));
        if (candidate.objective == Candidate.FAILED) {
            showFirstFailure(candidate, value);
        } else if (writeBack) {
            decoder.encode(values, candidate.point);
        }
        return true;
    }

    private boolean countsAsFailure(Throwable thrown, Candidate candidate) {
        if (thrown instanceof ObjectiveUnavailableException) {
            control.fail(thrown);
            return false;
        }
        if (thrown instanceof CancellationException && control.isCancelled()) {
            control.noteAnswer();
            return false;
        }
        if (control.claimFirstFailure()) {
            warn(candidate, thrown.getMessage() == null ? Failures.describe(thrown) : thrown.getMessage());
        }
        return true;
    }

    private void showFirstFailure(Candidate candidate, double value) {
        if (control.claimFirstFailure()) {
            warn(candidate, "the objective is " + value);
        }
    }

    private void warn(Candidate candidate, String cause) {
        control.warn("an evaluation failed at " + Points.describe(space, valuesOf(candidate)) + ": " + cause);
    }
}
