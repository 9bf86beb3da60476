package org.superpose.app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.api.Component;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.MoveOperator;
import org.superpose.internal.Kinds;
import org.superpose.internal.setup.References;

/** Some of the loaded plugins, with all that they depend on or name by default. */
final class PluginSet {
    private final Catalog catalog;
    private final Map<Plugin, String> reasons = new LinkedHashMap<>();
    private final List<String> lacks = new ArrayList<>();

    PluginSet(Catalog catalog) {
        this.catalog = catalog;
    }

    void add(Plugin plugin, String reason) {
        if (reasons.putIfAbsent(plugin, reason) != null) {
            return;
        }
        plugin.dependencies().forEach(dependency -> add(dependency, "needed by " + plugin.id()));
        for (Component extension : plugin.extensions()) {
            Description owner = extension.description();
            defaultIds(owner, Parameter.Type.MOVES).forEach(id -> addNamed(MoveOperator.class, id, owner.id()));
            defaultIds(owner, Parameter.Type.ALGORITHMS).forEach(id -> addNamed(Algorithm.class, id, owner.id()));
            defaultIds(owner, Parameter.Type.AVAILABLE_ALGORITHMS)
                    .filter(id -> catalog.find(Algorithm.class, id).isPresent())
                    .forEach(id -> addNamed(Algorithm.class, id, owner.id()));
        }
    }

    private static Stream<String> defaultIds(Description owner, Parameter.Type type) {
        return References.of(owner, type).stream()
                .flatMap(parameter -> parameter.defaultValue().orElse(List.of()).stream());
    }

    /** Adds the plugin of an extension that something names by default. */
    void addNamed(Class<? extends Component> kind, String id, String owner) {
        String reason = "%s names the %s '%s' by default".formatted(owner, Kinds.word(kind), id);
        catalog.find(kind, id)
                .flatMap(catalog::pluginOf)
                .ifPresentOrElse(
                        plugin -> add(plugin, reason), () -> lacks.add(reason + ", and no plugin provides it."));
    }

    /** Returns the plugins in the order of their adding, each with why it is there. */
    Map<Plugin, String> reasons() {
        return Collections.unmodifiableMap(reasons);
    }

    /** Returns a line for each default that no loaded plugin provides. */
    List<String> lacks() {
        return List.copyOf(lacks);
    }

    /** Returns the extensions of a kind, in the order of their plugins. */
    <T extends Component> List<T> all(Class<T> kind) {
        return reasons.keySet().stream()
                .flatMap(plugin -> plugin.extensions().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
