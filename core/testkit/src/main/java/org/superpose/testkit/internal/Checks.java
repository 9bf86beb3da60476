package org.superpose.testkit.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.MoveOperator;

/** The checks for each kind of extension. */
public final class Checks {
    private static final int PROBLEMS_PER_FAMILY = 3;

    private Checks() {}

    /** Adds the extensions that the checks bring, so that they need no plugin of ours. */
    public static Superpose.Builder equip(Superpose.Builder builder) {
        return builder.extension(new FeasibleFirst()).extension(new Probe());
    }

    public static List<Check> algorithm(Superpose superpose, String id, Map<String, ?> parameters) {
        return superpose.catalog().get(Algorithm.class, id).spaces().stream()
                .sorted()
                .flatMap(kind -> new AlgorithmChecks(superpose, id, parameters, kind).all())
                .toList();
    }

    public static List<Check> move(MoveOperator operator) {
        return operator.spaces().stream()
                .sorted()
                .flatMap(kind -> new MoveChecks(operator, kind).all())
                .toList();
    }

    public static List<Check> handler(Superpose superpose, String id) {
        return new HandlerChecks(superpose, id).all();
    }

    public static List<Check> problem(Superpose superpose, Problem problem) {
        return new ProblemChecks(superpose, problem).all();
    }

    /** Returns the checks of any extension. A family is tried on the given problems, or else on a few that it names. */
    public static List<Check> of(Superpose superpose, Component extension, List<String> problems) {
        String id = extension.description().id();
        if (extension instanceof Algorithm) {
            return algorithm(superpose, id, Map.of());
        }
        if (extension instanceof MoveOperator operator) {
            return move(operator);
        }
        if (extension instanceof ConstraintHandler) {
            return handler(superpose, id);
        }
        if (extension instanceof ProblemFamily family) {
            List<String> given =
                    problems.stream().filter(name -> name.startsWith(id + ":")).toList();
            Stream<String> ids = given.isEmpty()
                    ? family.names().stream().limit(PROBLEMS_PER_FAMILY).map(name -> sized(superpose, id + ":" + name))
                    : given.stream();
            return ids.flatMap(name -> opened(superpose, name)).toList();
        }
        return List.of();
    }

    /** Adds a dimension to a name that does not open without one. */
    private static String sized(Superpose superpose, String id) {
        return Stream.of(id, id + "@10", id + "@2")
                .filter(candidate -> opens(superpose, candidate))
                .findFirst()
                .orElse(id);
    }

    private static boolean opens(Superpose superpose, String id) {
        try {
            superpose.open(id);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private static Stream<Check> opened(Superpose superpose, String id) {
        try {
            return problem(superpose, superpose.open(id).problem()).stream()
                    .map(check -> new Check(id + ": " + check.name(), check.body()));
        } catch (RuntimeException e) {
            return Stream.of(new Check(id + ": opens", () -> {
                throw e;
            }));
        }
    }
}
