package org.superpose.problems.functions;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/**
 * A function as one family lists it.
 *
 * @param boxes the box for each dimension
 * @param usedDimensions the dimensions that the family's paper uses, the default first
 */
public record Listing(String name, TestFunction function, IntFunction<RealSpace> boxes, List<Integer> usedDimensions) {
    /** Lists a function whose variables share their bounds. */
    public static Listing of(String name, TestFunction function, double min, double max, Integer... usedDimensions) {
        return new Listing(name, function, n -> RealSpace.box(n, min, max), List.of(usedDimensions));
    }

    /** Lists a function with a lower and an upper bound for each variable. */
    public static Listing of(String name, TestFunction function, double[] lower, double[] upper) {
        RealSpace box = RealSpace.of(IntStream.range(0, lower.length)
                .mapToObj(i -> Variable.continuous("x" + (i + 1), lower[i], upper[i]))
                .toList());
        return new Listing(name, function, n -> box, List.of(box.size()));
    }

    /** Lists a function whose box grows with the dimension: from -bound to bound. */
    public static Listing of(String name, TestFunction function, IntToDoubleFunction bound, Integer... usedDimensions) {
        return new Listing(
                name,
                function,
                n -> RealSpace.box(n, -bound.applyAsDouble(n), bound.applyAsDouble(n)),
                List.of(usedDimensions));
    }
}
