package org.superpose.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.superpose.Judgement;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Table;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.internal.json.Json;

/** A problem's answer, or a plain listing of the point where the problem gives none. */
public final class Answers {
    private Answers() {}

    /** Returns the decoded solution for JSON. Named variables and constraints are given by name. */
    public static Map<String, Object> details(Problem problem, Judgement judged) {
        Map<String, Object> details =
                new LinkedHashMap<>(problem.explain(judged.point()).details());
        if (problem.space() instanceof RealSpace space && hasNames(space)) {
            Map<String, Object> byName = new LinkedHashMap<>();
            List<Object> values = Points.toPlain(space, judged.point());
            for (int i = 0; i < values.size(); i++) {
                byName.put(space.variables().get(i).name(), values.get(i));
            }
            details.putIfAbsent("variables", byName);
        }
        List<Object> slacks = new ArrayList<>();
        double[] excesses = judged.constraints();
        List<Constraint> constraints = problem.constraints();
        for (int i = 0; i < excesses.length; i++) {
            slacks.add(Json.object().with("name", constraints.get(i).name()).with("slack", -excesses[i]));
        }
        if (!slacks.isEmpty()) {
            details.putIfAbsent("constraints", slacks);
        }
        return details;
    }

    /** Tells whether the variables are called anything but x1, x2 and so on. */
    public static boolean hasNames(RealSpace space) {
        return IntStream.range(0, space.size())
                .anyMatch(i -> !space.variables().get(i).name().equals("x" + (i + 1)));
    }

    /** Returns the answer as rows. */
    public static Table table(Problem problem, Point point) {
        return problem.explain(point).table().orElseGet(() -> listing(problem.space(), point));
    }

    private static Table listing(Space space, Point point) {
        List<Object> values = Points.toPlain(space, point);
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            rows.add(
                    space instanceof RealSpace real
                            ? List.of(
                                    real.variables().get(i).name(),
                                    values.get(i),
                                    real.variables().get(i).unit())
                            : List.of(i + 1, values.get(i)));
        }
        return new Table(
                switch (space.kind()) {
                    case REAL -> List.of("variable", "value", "unit");
                    case BINARY -> List.of("bit", "value");
                    case PERMUTATION -> List.of("position", "element");
                },
                rows);
    }
}
