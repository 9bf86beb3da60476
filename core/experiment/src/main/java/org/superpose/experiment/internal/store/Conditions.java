package org.superpose.experiment.internal.store;

import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.superpose.NamedProblem;
import org.superpose.Setup;
import org.superpose.Superpose;
import org.superpose.api.search.Run;
import org.superpose.internal.Digests;
import org.superpose.internal.Points;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.internal.run.Limits;

/**
 * All that decides a run's result, apart from its seed. Runs are filed under its digest, so those of other settings,
 * files or plugins never mix with them. Labels are no part of it: renaming an entry keeps its runs.
 */
public record Conditions(String json) {
    private static final int KEY_LENGTH = 32;
    private static final Pattern DIGEST = Pattern.compile("\\b(\\p{XDigit}{8})\\p{XDigit}{56}\\b");

    public static Conditions of(NamedProblem problem, Setup setup, Limits limits) {
        JsonObject plugins = Json.object();
        setup.plugins()
                .forEach(plugin -> plugins.with(plugin.id(), (plugin.version() + " " + plugin.digest()).strip()));
        return new Conditions(Json.write(Json.object()
                .with("algorithm", setup.algorithm())
                .with("parameters", new TreeMap<>(setup.parameters()))
                .with("constraints", setup.constraintHandler().orElse(null))
                .with("problem", problem.id())
                .with("options", new TreeMap<>(problem.options()))
                .with("files", problem.files().isEmpty() ? null : problem.digest())
                .with("evaluations", limits.evaluations() == Run.UNLIMITED ? null : limits.evaluations())
                .with("seconds", limits.nanos() == Run.UNLIMITED ? null : (double) limits.nanos() / 1e9)
                .with("target", problem.problem().sense().signed(limits.target()))
                .with("plugins", plugins)
                .with("superpose", Superpose.version())));
    }

    public String key() {
        return Digests.ofText(json).substring(0, KEY_LENGTH);
    }

    /** Says in words how these differ from earlier ones. */
    public List<String> changesSince(Conditions earlier) {
        Map<String, String> before = earlier.inWords();
        Map<String, String> now = inWords();
        return Sets.union(before.keySet(), now.keySet()).stream()
                .filter(what -> !Objects.equals(before.get(what), now.get(what)))
                .map(what -> "%s changed from %s to %s"
                        .formatted(what, before.getOrDefault(what, "none"), now.getOrDefault(what, "none")))
                .map(change -> DIGEST.matcher(change).replaceAll("(digest $1)"))
                .toList();
    }

    private Map<String, String> inWords() {
        JsonObject all = Json.parseObject(json);
        Map<String, String> words = new LinkedHashMap<>();
        all.asMap().forEach((name, value) -> {
            if (value instanceof JsonObject group) {
                String kind = name.substring(0, name.length() - 1);
                group.asMap().forEach((member, text) -> words.put("the " + kind + " " + member, Points.text(text)));
            } else if (value != null) {
                words.put(
                        name.equals("files") ? "the file of " + all.text("problem") : "'" + name + "'",
                        Points.text(value));
            }
        });
        return words;
    }
}
