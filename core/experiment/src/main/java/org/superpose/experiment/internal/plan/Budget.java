package org.superpose.experiment.internal.plan;

import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * When a run ends, and when it counts as a success.
 *
 * @param target an objective that ends the run, and defines success in place of the best known value
 * @param tolerance how far a success may fall short of the best known value
 */
public record Budget(
        Optional<Amount> evaluations, Optional<Amount> nanoseconds, OptionalDouble target, OptionalDouble tolerance) {
    /** Leaves a run the limits that a solve has by default. */
    public static final Budget DEFAULT =
            new Budget(Optional.empty(), Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** A count, for a run or for each of its problem's variables. */
    public record Amount(long count, boolean perDimension) {
        public long at(int dimension) {
            return perDimension ? LongMath.saturatedMultiply(count, dimension) : count;
        }
    }

    public static Budget ofEvaluations(long count) {
        return new Budget(
                Optional.of(new Amount(count, false)), DEFAULT.nanoseconds, DEFAULT.target, DEFAULT.tolerance);
    }
}
