package org.superpose.app;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.api.Component;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.MoveOperator;
import org.superpose.api.space.SpaceKind;
import org.superpose.internal.Kinds;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** Extensions and plugins as JSON. */
final class CatalogJson {
    private CatalogJson() {}

    static JsonObject of(Catalog catalog, Component extension) {
        Description description = extension.description();
        JsonObject fields = Json.object()
                .with("id", description.id())
                .with("kind", kindOf(extension))
                .with("summary", description.summary())
                .with("notes", description.notes())
                .with("plugin", catalog.pluginOf(extension).map(Plugin::id).orElse(null))
                .with(
                        "parameters",
                        description.parameters().stream().map(CatalogJson::of).toList());
        if (extension instanceof ProblemFamily family) {
            return fields.with("problems", family.names())
                    .with("suites", new TreeSet<>(family.suites().keySet()));
        }
        return spacesOf(extension).isEmpty() ? fields : fields.with("spaces", spacesOf(extension));
    }

    private static JsonObject of(Parameter<?> parameter) {
        return Json.object()
                .with("name", parameter.name())
                .with("default", parameter.defaultText().orElse(null))
                .with("accepts", parameter.accepts())
                .with("meaning", parameter.meaning());
    }

    static JsonObject of(Plugin plugin) {
        return Json.object()
                .with("id", plugin.id())
                .with("version", plugin.version())
                .with("summary", plugin.summary())
                .with("origin", plugin.origin())
                .with("extensions", idsOf(plugin))
                .with(
                        "dependencies",
                        plugin.dependencies().stream().map(Plugin::id).toList())
                .with("skipped", plugin.skipped().orElse(null));
    }

    static String kindOf(Component extension) {
        return Kinds.of(extension).stream().map(Kinds::word).collect(Collectors.joining(", "));
    }

    static List<String> idsOf(Plugin plugin) {
        return plugin.extensions().stream()
                .map(extension -> extension.description().id())
                .sorted()
                .toList();
    }

    /** Returns none for a kind of extension that declares none. */
    static List<String> spacesOf(Component extension) {
        Set<SpaceKind> spaces = extension instanceof Algorithm algorithm
                ? algorithm.spaces()
                : extension instanceof MoveOperator move ? move.spaces() : Set.of();
        return spaces.stream().sorted().map(SpaceKind::id).toList();
    }
}
