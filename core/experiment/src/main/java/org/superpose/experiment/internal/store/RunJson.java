package org.superpose.experiment.internal.store;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.superpose.Result;
import org.superpose.Stop;
import org.superpose.internal.Points;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** A run's result as JSON: what a backend carries, and with its conditions what the store keeps. */
public final class RunJson {
    private RunJson() {}

    public static String of(Result result) {
        return Json.write(Json.object()
                .with("seed", result.seed())
                .with("objective", result.objective())
                .with("feasible", result.feasible())
                .with("violation", result.violation())
                .with("evaluations", result.evaluations())
                .with("failedEvaluations", result.failedEvaluations())
                .with("seconds", result.seconds())
                .with("stop", result.stop().id())
                .with("error", result.error().orElse(null))
                .with("warnings", result.warnings())
                .with(
                        "x",
                        result.hasPoint()
                                ? Points.toPlain(result.problem().problem().space(), result.point())
                                : List.of())
                .with(
                        "trace",
                        Json.object()
                                .with("evaluations", Lists.transform(result.trace(), Result.Improvement::evaluations))
                                .with("objectives", Lists.transform(result.trace(), Result.Improvement::objective))));
    }

    /** Returns the result of a run that could not even begin. */
    public static String ofFailure(long seed, String error) {
        return Json.write(Json.object()
                .with("seed", seed)
                .with("evaluations", 0)
                .with("seconds", 0)
                .with("stop", Stop.ERROR.id())
                .with("error", error)
                .with("warnings", List.of()));
    }

    /** Returns why a run failed, if it did. */
    public static Optional<String> error(JsonObject run) {
        return Optional.ofNullable(run.get("error")).map(Object::toString);
    }

    static StoredRun summary(JsonObject run, RecordLog.Place place) {
        Optional<String> error = error(run);
        return new StoredRun(
                run.whole("seed"),
                error.isPresent() ? Double.NaN : run.number("objective"),
                error.isEmpty() && run.flag("feasible"),
                run.whole("evaluations"),
                run.number("seconds"),
                error,
                place);
    }

    static RunDetails details(JsonObject run) {
        if (error(run).isPresent()) {
            return new RunDetails(Trace.EMPTY, List.of());
        }
        JsonObject trace = run.object("trace");
        long[] evaluations = Arrays.stream(trace.numbers("evaluations"))
                .mapToLong(count -> (long) count)
                .toArray();
        return new RunDetails(new Trace(evaluations, trace.numbers("objectives")), run.list("x"));
    }
}
