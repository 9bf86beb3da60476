package org.superpose.problems.functions;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.superpose.api.InputException;

/** The dimensions that a function has. Immutable. */
public final class Dimensions {
    private static final int LARGEST = 100_000;

    private final IntPredicate test;
    private final String text;

    private Dimensions(IntPredicate test, String text) {
        this.test = test;
        this.text = text;
    }

    public static Dimensions of(List<Integer> choices) {
        return new Dimensions(
                choices::contains,
                choices.stream().sorted().map(String::valueOf).collect(Collectors.joining(", ")));
    }

    /** Returns every dimension from 2 to the limit. */
    public static Dimensions any() {
        return upTo(LARGEST);
    }

    /** Returns every dimension from 2 to this one. */
    public static Dimensions upTo(int largest) {
        return new Dimensions(n -> n >= 2 && n <= largest, "2 to " + largest);
    }

    public static Dimensions multiplesOf(int step) {
        return new Dimensions(
                n -> n > 0 && n <= LARGEST && n % step == 0, "the multiples of " + step + " up to " + LARGEST);
    }

    boolean areAny() {
        return test.test(2) && test.test(LARGEST);
    }

    /** Refuses a dimension that is not among these, in a message that names the problem and lists them. */
    void require(String problem, int dimension) {
        if (!test.test(dimension)) {
            throw new InputException(problem + " has no dimension " + dimension + ". It has: " + text + ".");
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
