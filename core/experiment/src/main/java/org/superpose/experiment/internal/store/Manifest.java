package org.superpose.experiment.internal.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.superpose.api.InputException;
import org.superpose.api.problem.Sense;
import org.superpose.experiment.internal.plan.Plan;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/**
 * The latest plan of a folder, as it was checked. It says which of the stored runs a report covers.
 *
 * @param seed that of the first run
 * @param algorithms the settings of each in words, by label and in the plan's order
 * @param keys those of the {@link Conditions} of each algorithm on the first problem, then on the second, and so on
 * @param plugins each with its version and digest, in words
 */
public record Manifest(
        String name,
        long seed,
        int runs,
        Map<String, String> algorithms,
        List<ProblemFacts> problems,
        List<String> keys,
        List<String> plugins) {
    String toJson() {
        return Json.write(Json.object()
                .with("format", Store.FORMAT)
                .with("name", name)
                .with("seed", seed)
                .with("runs", runs)
                .with("algorithms", algorithms)
                .with("problems", problems.stream().map(Manifest::toJson).toList())
                .with("keys", keys)
                .with("plugins", plugins));
    }

    private static JsonObject toJson(ProblemFacts problem) {
        return Json.object()
                .with("label", problem.label())
                .with("settings", problem.settings())
                .with("limits", problem.limits())
                .with("dimension", problem.dimension())
                .with("sense", problem.sense().id())
                .with("objectiveName", problem.objectiveName())
                .with("bestKnown", problem.bestKnown().orElse(Double.NaN))
                .with("goal", problem.goal().orElse(Double.NaN));
    }

    static Manifest fromJson(JsonObject json) {
        Map<String, String> algorithms = new LinkedHashMap<>();
        json.object("algorithms").asMap().forEach((label, settings) -> algorithms.put(label, String.valueOf(settings)));
        List<ProblemFacts> problems =
                json.objects("problems").stream().map(Manifest::problem).toList();
        List<String> keys = texts(json, "keys");
        long runs = json.whole("runs");
        if (keys.isEmpty() || keys.size() != algorithms.size() * problems.size() || runs < 1 || runs > Plan.MOST_RUNS) {
            throw new InputException("its algorithms, problems, keys and runs do not fit together.");
        }
        return new Manifest(
                json.text("name"), json.whole("seed"), (int) runs, algorithms, problems, keys, texts(json, "plugins"));
    }

    private static ProblemFacts problem(JsonObject json) {
        return new ProblemFacts(
                json.text("label"),
                json.text("settings"),
                json.text("limits"),
                (int) json.whole("dimension"),
                json.text("sense").equals(Sense.MAXIMIZE.id()) ? Sense.MAXIMIZE : Sense.MINIMIZE,
                json.text("objectiveName"),
                ifFinite(json.number("bestKnown")),
                ifFinite(json.number("goal")));
    }

    private static OptionalDouble ifFinite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static List<String> texts(JsonObject json, String name) {
        return json.list(name).stream().map(String::valueOf).toList();
    }
}
