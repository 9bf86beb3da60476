package org.superpose.testkit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.MoveOperator;
import org.superpose.testkit.internal.Check;
import org.superpose.testkit.internal.Checks;

/**
 * The contracts that every extension keeps. Each method finds the extension on the test's class path, along with the
 * moves and members that it names.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; keepsTheContracts() {
 *     return Contracts.algorithm("hill-climber");
 * }
 * </pre>
 */
public final class Contracts {
    private Contracts() {}

    /** Checks budgets, seeds, bounds, failures, senses, time limits and tiny sizes, on each of the algorithm's spaces. */
    public static Stream<DynamicTest> algorithm(String id) {
        return algorithm(id, Map.of());
    }

    /** As {@link #algorithm(String)}, with these parameter values. */
    public static Stream<DynamicTest> algorithm(String id, Map<String, ?> parameters) {
        return tests(superpose -> Checks.algorithm(superpose, id, parameters));
    }

    /** Checks that a move stays in its spaces, changes the point, and takes its chance from the given stream. */
    public static Stream<DynamicTest> move(String id) {
        return tests(superpose -> Checks.move(superpose.catalog().get(MoveOperator.class, id)));
    }

    /** Checks that a constraint handler gives numbers, orders feasible points by their objective, and repeats. */
    public static Stream<DynamicTest> handler(String id) {
        return tests(superpose -> Checks.handler(superpose, id));
    }

    /** As {@link #problem(Problem)}, for a problem named {@code family:name}. */
    public static Stream<DynamicTest> problem(String id) {
        return tests(superpose -> Checks.problem(superpose, superpose.open(id).problem()));
    }

    /** Checks that values repeat, and holds every price, repair, improvement and start to a full evaluation. */
    public static Stream<DynamicTest> problem(Problem problem) {
        return tests(superpose -> Checks.problem(superpose, problem));
    }

    private static Stream<DynamicTest> tests(Function<Superpose, List<Check>> checks) {
        // It is left open, for flatMap closes a stream before its tests run. Between runs it holds no thread or file.
        Superpose superpose = Checks.equip(Superpose.builder()).build();
        return checks.apply(superpose).stream().map(check -> DynamicTest.dynamicTest(check.name(), check::run));
    }
}
