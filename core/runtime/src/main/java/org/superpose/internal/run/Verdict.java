package org.superpose.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.Judgement;
import org.superpose.api.Constraint;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;
import org.superpose.internal.Points;

/**
 * A point with its values, in the user's terms.
 *
 * @param excesses the g of each constraint
 */
public record Verdict(
        @Nullable Point values,
        double objective,
        List<Double> excesses,
        double violation,
        boolean inBounds,
        Optional<String> error,
        List<String> warnings)
        implements Judgement {

    static Verdict none(List<Constraint> constraints) {
        List<Double> unknown = Collections.nCopies(constraints.size(), Double.NaN);
        return new Verdict(null, Double.NaN, unknown, Double.NaN, false, Optional.empty(), List.of());
    }

    static Verdict of(Point values, double objective, List<Constraint> constraints, double[] reported) {
        List<Double> excesses = new ArrayList<>();
        double violation = 0;
        for (int i = 0; i < reported.length; i++) {
            excesses.add(constraints.get(i).excess(reported[i]));
            violation += constraints.get(i).violation(reported[i]);
        }
        return new Verdict(values, objective, List.copyOf(excesses), violation, true, Optional.empty(), List.of());
    }

    /** Judges a point as it is given, but for putting its values on their grids. */
    public static Judgement judge(Problem problem, Point given, boolean noise) {
        Space space = problem.space();
        Points.checkShape(space, given);
        List<String> warnings = new ArrayList<>();
        Point values = Points.snapped(space, given, warnings::add);
        Optional<String> outside = Points.outsideBounds(space, values);
        outside.ifPresent(warnings::add);
        double[] reported = new double[problem.constraints().size()];
        double objective = Double.NaN;
        Optional<String> error;
        try (Evaluator evaluator = problem.newEvaluator()) {
            objective = evaluator.evaluate(values.copy(), Readings.standalone(reported, noise));
            error = Double.isFinite(objective) ? Optional.empty() : Optional.of("the objective is " + objective);
        } catch (RuntimeException thrown) {
            error = Optional.of(Objects.requireNonNullElse(thrown.getMessage(), Failures.describe(thrown)));
        }
        Verdict plain = of(values, objective, problem.constraints(), reported);
        return new Verdict(
                values, objective, plain.excesses, plain.violation, outside.isEmpty(), error, List.copyOf(warnings));
    }

    boolean hasPoint() {
        return values != null;
    }

    @Override
    public Point point() {
        if (values == null) {
            throw new IllegalStateException("no evaluation succeeded, so there is no point");
        }
        return values.copy();
    }

    @Override
    public boolean feasible() {
        return inBounds && violation == 0 && Double.isFinite(objective);
    }

    @Override
    public double[] constraints() {
        return excesses.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public String toString() {
        if (values == null) {
            return "no point";
        }
        return Numbers.exact(objective) + " at " + Points.abridged(values) + (feasible() ? "" : ", infeasible");
    }
}
