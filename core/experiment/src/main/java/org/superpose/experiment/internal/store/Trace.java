package org.superpose.experiment.internal.store;

import java.util.Arrays;
import java.util.List;
import org.superpose.Result;

/** The feasible improvements of a run, in order. Immutable. */
public final class Trace {
    public static final Trace EMPTY = new Trace(new long[0], new double[0]);

    private final long[] evaluations;
    private final double[] objectives;

    Trace(long[] evaluations, double[] objectives) {
        this.evaluations = evaluations;
        this.objectives = objectives;
    }

    public static Trace of(List<Result.Improvement> improvements) {
        return new Trace(
                improvements.stream().mapToLong(Result.Improvement::evaluations).toArray(),
                improvements.stream().mapToDouble(Result.Improvement::objective).toArray());
    }

    public int size() {
        return evaluations.length;
    }

    public long evaluations(int index) {
        return evaluations[index];
    }

    public double objective(int index) {
        return objectives[index];
    }

    /** Returns the best objective after this many evaluations, or NaN if no point was feasible by then. */
    public double objectiveAfter(long count) {
        int found = Arrays.binarySearch(evaluations, count);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? Double.NaN : objectives[last];
    }
}
