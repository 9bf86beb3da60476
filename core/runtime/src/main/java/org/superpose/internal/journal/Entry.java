package org.superpose.internal.journal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;
import org.superpose.internal.Points;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/**
 * One evaluation in a journal.
 *
 * @param repaired the point after repair, if that changed it
 * @param error why it failed, if it threw
 */
record Entry(
        Key key,
        double objective,
        List<Double> constraints,
        @Nullable Point repaired,
        @Nullable String error) {
    /**
     * What decides an evaluation's values.
     *
     * @param noise the key of its noise, or 0 for a problem without any
     */
    record Key(Point point, long noise) {
        Key {
            if (point.kind() == SpaceKind.REAL) {
                double[] x = point.reals();
                Arrays.setAll(x, i -> x[i] + 0.0); // The file does not tell -0 from 0.
            }
        }
    }

    static Entry read(JsonObject line, Space space) {
        return new Entry(
                new Key(Points.fromPlain(space, line.list("x")), line.has("noise") ? line.whole("noise") : 0),
                line.number("objective"),
                line.list("constraints").stream().map(Entry::constraintOf).toList(),
                line.has("repaired") ? Points.fromPlain(space, line.list("repaired")) : null,
                line.has("error") ? line.text("error") : null);
    }

    private static Double constraintOf(@Nullable Object value) {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    JsonObject toJson(Space space) {
        JsonObject line = Json.object()
                .with("x", Points.toPlain(space, key.point()))
                .with("objective", objective)
                .with("constraints", constraints);
        if (key.noise() != 0) {
            line.with("noise", key.noise());
        }
        if (repaired != null) {
            line.with("repaired", Points.toPlain(space, repaired));
        }
        return error == null ? line : line.with("error", error);
    }

    /** Does what the evaluator did. */
    double replay(Point point, Evaluation evaluation) {
        if (error != null) {
            throw new IllegalStateException(error);
        }
        for (int i = 0; i < constraints.size(); i++) {
            evaluation.setConstraint(i, constraints.get(i));
        }
        if (repaired != null) {
            point.copyFrom(repaired);
        }
        return objective;
    }
}
