package org.superpose.testkit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Problem;
import org.superpose.internal.run.Readings;

/** An objective with its constraint values, as an evaluator or a pricer gave them. */
record Values(double objective, List<Double> constraints) {
    private static final double ROUNDING = 1e-9;

    static Values of(Problem problem, ToDoubleFunction<Evaluation> call) {
        double[] reported = new double[problem.constraints().size()];
        double objective = call.applyAsDouble(Readings.standalone(reported, false));
        return new Values(objective, Arrays.stream(reported).boxed().toList());
    }

    boolean isCloseTo(Values other) {
        return close(objective, other.objective)
                && IntStream.range(0, constraints.size())
                        .allMatch(i -> close(constraints.get(i), other.constraints.get(i)));
    }

    private static boolean close(double a, double b) {
        if (!Double.isFinite(a) || !Double.isFinite(b)) {
            return !Double.isFinite(a) && !Double.isFinite(b);
        }
        return Math.abs(a - b) <= ROUNDING * Math.max(1, Math.max(Math.abs(a), Math.abs(b)));
    }

    @Override
    public String toString() {
        return Numbers.exact(objective) + (constraints.isEmpty() ? "" : " with the constraints " + constraints);
    }
}
