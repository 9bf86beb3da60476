package org.superpose.experiment.internal.remote;

import com.google.common.base.Joiner;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.superpose.NamedProblem;
import org.superpose.Superpose;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;
import org.superpose.experiment.internal.run.CheckedPlan;
import org.superpose.experiment.internal.run.CheckedProblem;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.internal.run.Limits;

/** A checked plan as a worker gets it. Its paths are relative to the unpacked worker jar. */
final class ShippedPlan {
    static final String NAME = "plan.json";

    private final JsonObject json;
    private final List<JsonObject> algorithms;
    private final List<JsonObject> problems;

    ShippedPlan(JsonObject json) {
        this.json = json;
        algorithms = json.objects("algorithms");
        problems = json.objects("problems");
    }

    static String write(CheckedPlan checked, Path dataFolder, List<String> pluginFolders) {
        Path base = checked.plan().folder().toAbsolutePath().normalize();
        return Json.write(Json.object()
                .with("base", placeOf(base))
                .with("data", placeOf(dataFolder))
                .with("plugins", pluginFolders)
                .with(
                        "algorithms",
                        checked.plan().algorithms().stream()
                                .map(ShippedPlan::toJson)
                                .toList())
                .with(
                        "problems",
                        checked.problems().stream()
                                .map(problem -> toJson(problem, base))
                                .toList()));
    }

    /** Returns where the copy of a file lies. Copies keep their places to each other, so relative paths still hold. */
    static String placeOf(Path original) {
        return WorkerBoot.FILES + "/"
                + Joiner.on('/').join(original.toAbsolutePath().normalize());
    }

    private static JsonObject toJson(PlannedAlgorithm algorithm) {
        return Json.object()
                .with("id", algorithm.id())
                .with("parameters", algorithm.parameters())
                .with("constraints", algorithm.constraints().orElse(null));
    }

    private static JsonObject toJson(CheckedProblem problem, Path base) {
        return Json.object()
                .with("id", relativeId(problem.named(), base))
                .with("options", problem.entry().options())
                .with("digest", problem.named().digest())
                .with("evaluations", problem.limits().evaluations())
                .with("nanos", problem.limits().nanos())
                .with("target", problem.limits().target());
    }

    /** An absolute path in an id would lead a worker to the original instead of its copy. */
    private static String relativeId(NamedProblem problem, Path base) {
        String id = problem.id();
        String family = id.substring(0, id.indexOf(':') + 1);
        String name = id.substring(family.length());
        File file = name.startsWith("~/")
                ? new File(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), name.substring(2))
                : new File(name);
        return file.isAbsolute() && !problem.files().isEmpty()
                ? family + Joiner.on('/').join(base.relativize(file.toPath().normalize()))
                : id;
    }

    String dataFolder() {
        return json.text("data");
    }

    List<String> pluginFolders() {
        return json.list("plugins").stream().map(String::valueOf).toList();
    }

    int problemOf(int cell) {
        return cell / algorithms.size();
    }

    PlannedAlgorithm algorithmOf(int cell) {
        JsonObject entry = algorithms.get(cell % algorithms.size());
        PlannedAlgorithm algorithm =
                PlannedAlgorithm.of(entry.text("id"), entry.text("id"), texts(entry.object("parameters")));
        return entry.get("constraints") instanceof String handler ? algorithm.withConstraints(handler) : algorithm;
    }

    NamedProblem open(int problem, Superpose superpose, Path home) {
        JsonObject entry = problems.get(problem);
        NamedProblem named =
                superpose.open(entry.text("id"), texts(entry.object("options")), home.resolve(json.text("base")));
        if (!named.digest().equals(entry.text("digest"))) {
            throw new IllegalStateException(
                    "the files of " + named.id() + " on this worker are not those that the plan was checked with");
        }
        return named;
    }

    Limits limits(int problem) {
        JsonObject entry = problems.get(problem);
        double target = entry.number("target");
        return new Limits(
                entry.whole("evaluations"),
                entry.whole("nanos"),
                Double.isNaN(target) ? Double.NEGATIVE_INFINITY : target);
    }

    private static Map<String, String> texts(JsonObject object) {
        Map<String, String> texts = new LinkedHashMap<>();
        object.asMap().forEach((name, value) -> texts.put(name, String.valueOf(value)));
        return texts;
    }
}
