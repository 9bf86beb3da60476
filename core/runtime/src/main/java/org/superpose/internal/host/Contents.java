package org.superpose.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Component;
import org.superpose.api.DataFolder;
import org.superpose.api.PluginModule;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.MoveOperator;

/**
 * What a plugin's classes give.
 *
 * @param fault why they give nothing, or null
 */
record Contents(
        List<Component> extensions,
        List<PluginModule> modules,
        @Nullable String fault) {
    static Contents failed(String fault) {
        return new Contents(List.of(), List.of(), fault);
    }

    /** Builds a plugin's extensions. Whatever goes wrong in the plugin's code is thrown from here. */
    static Contents build(Source source, ClassLoader loader, List<PluginModule> inherited, DataFolder data)
            throws ReflectiveOperationException {
        List<Class<? extends Component>> types = new ArrayList<>();
        List<PluginModule> own = new ArrayList<>();
        for (String name : source.extensionClasses()) {
            Class<?> type = Class.forName(name, false, loader);
            if (Component.class.isAssignableFrom(type)) {
                types.add(type.asSubclass(Component.class));
            } else if (PluginModule.class.isAssignableFrom(type)) {
                own.add(Wiring.construct(type.asSubclass(PluginModule.class)));
            }
        }
        List<Component> extensions = Wiring.build(
                types, Stream.concat(inherited.stream(), own.stream()).toList(), data);
        if (!source.bundled() && !source.isOnClassPath()) {
            extensions.forEach(Contents::probe);
        }
        extensions.forEach(extension -> Objects.requireNonNull(extension.description(), "description() gave null"));
        return unlikeItsManifest(source, extensions)
                .map(Contents::failed)
                .orElseGet(() -> new Contents(List.copyOf(extensions), List.copyOf(own), null));
    }

    /** A distribution knows a plugin by its Plugin-Provides alone, so that must be true and complete. */
    private static Optional<String> unlikeItsManifest(Source source, List<Component> extensions) {
        List<Name> listed = source.provides();
        List<Name> held = extensions.stream()
                .flatMap(extension -> Name.allOf(extension).stream())
                .toList();
        return Stream.concat(listed.stream(), listed.isEmpty() ? Stream.empty() : held.stream())
                .filter(name -> listed.contains(name) != held.contains(name))
                .findFirst()
                .map(name -> "its Plugin-Provides %s the %s '%s'"
                        .formatted(held.contains(name) ? "leaves out" : "wrongly lists", name.kind(), name.id()));
    }

    /** Asks what is asked of all extensions at once, in lists and look-ups, where one failure would stop them all. */
    private static void probe(Component extension) {
        if (extension instanceof Algorithm algorithm) {
            Objects.requireNonNull(algorithm.spaces(), "spaces() gave null");
        }
        if (extension instanceof MoveOperator move) {
            Objects.requireNonNull(move.spaces(), "spaces() gave null");
        }
        if (extension instanceof ProblemFamily family) {
            Objects.requireNonNull(family.names(), "names() gave null");
            Objects.requireNonNull(family.suites(), "suites() gave null");
            Objects.requireNonNull(family.fileEndings(), "fileEndings() gave null");
            Objects.requireNonNull(family.dataSets(), "dataSets() gave null");
        }
    }
}
