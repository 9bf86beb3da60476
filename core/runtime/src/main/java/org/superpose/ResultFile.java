package org.superpose;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;
import org.superpose.api.text.TextFile;
import org.superpose.internal.Answers;
import org.superpose.internal.Points;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** Results as the JSON that {@code superpose solve --json} prints. */
public final class ResultFile {
    private static final int FORMAT = 1;

    private ResultFile() {}

    /** Writes the runs of one solve as one object. */
    public static String toJson(List<Result> runs) {
        NamedProblem named = runs.get(0).problem();
        Setup setup = runs.get(0).setup();
        Map<String, String> versions = new LinkedHashMap<>();
        setup.plugins().forEach(plugin -> versions.put(plugin.id(), plugin.version()));
        return Json.write(Json.object()
                .with("format", FORMAT)
                .with("problem", named.id())
                .with("options", named.options())
                .with("algorithm", setup.algorithm())
                .with("constraintHandler", setup.constraintHandler().orElse(null))
                .with("sense", named.problem().sense().id())
                .with("parameters", setup.parameters())
                .with("bestKnown", named.problem().bestKnown().orElse(Double.NaN))
                .with("version", Superpose.version())
                .with("plugins", versions)
                .with("runs", runs.stream().map(ResultFile::fieldsOf).toList())
                .with("summary", fieldsOf(Summary.of(runs))));
    }

    private static JsonObject fieldsOf(Result run) {
        Problem problem = run.problem().problem();
        return Json.object()
                .with("seed", run.seed())
                .with("objective", run.objective())
                .with("feasible", run.feasible())
                .with("violation", run.violation())
                .with("evaluations", run.evaluations())
                .with("failedEvaluations", run.failedEvaluations())
                .with("seconds", run.seconds())
                .with("stop", run.stop().id())
                .with("x", run.hasPoint() ? Points.toPlain(problem.space(), run.point()) : null)
                .with("constraints", run.constraints())
                .with("details", run.hasPoint() ? Answers.details(problem, run) : Map.of())
                .with(
                        "members",
                        run.members().stream().map(ResultFile::fieldsOf).toList())
                .with("warnings", run.warnings())
                .with("error", run.error().orElse(null));
    }

    private static JsonObject fieldsOf(Result.Contribution member) {
        return Json.object()
                .with("id", member.id())
                .with("evaluations", member.evaluations())
                .with("objective", member.objective())
                .with("feasible", member.feasible())
                .with("dropped", member.dropped());
    }

    private static JsonObject fieldsOf(Summary summary) {
        return Json.object()
                .with("best", summary.best())
                .with("median", summary.median())
                .with("mean", summary.mean())
                .with("worst", summary.worst())
                .with("sd", summary.sd());
    }

    /**
     * Reads the point of a stored result's best run.
     *
     * @throws InputException if the file is no result, is of a newer format, or holds no point of this space
     */
    public static Point bestPoint(Path file, Space space) {
        TextFile text = TextFile.read(file);
        try {
            JsonObject result = Json.parseObject(text.text());
            result.requireFormat(FORMAT);
            Sense sense = Sense.MAXIMIZE.id().equals(result.get("sense")) ? Sense.MAXIMIZE : Sense.MINIMIZE;
            JsonObject best = result.objects("runs").stream()
                    .filter(run -> run.get("x") != null)
                    .min(Comparator.<JsonObject>comparingDouble(run -> run.number("violation"))
                            .thenComparingDouble(run -> sense.signed(run.number("objective"))))
                    .orElseThrow(() -> new InputException("no run has a point."));
            return Points.fromPlain(space, best.list("x"));
        } catch (InputException e) {
            throw text.error(Objects.requireNonNull(e.getMessage()));
        }
    }
}
