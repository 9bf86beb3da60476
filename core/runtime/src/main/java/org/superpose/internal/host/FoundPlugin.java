package org.superpose.internal.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.Plugin;
import org.superpose.api.Component;
import org.superpose.api.DataFolder;
import org.superpose.api.PluginModule;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.MoveOperator;
import org.superpose.internal.Digests;

/** A plugin that was loaded or skipped. */
final class FoundPlugin implements Plugin {
    private final Source source;
    private final List<FoundPlugin> dependencies;
    private final List<Component> extensions;
    private final List<PluginModule> modules;
    private final @Nullable String skipped;
    private @Nullable String digest;

    private FoundPlugin(
            Source source,
            List<FoundPlugin> dependencies,
            List<Component> extensions,
            List<PluginModule> modules,
            @Nullable String skipped) {
        this.source = source;
        this.dependencies = dependencies;
        this.extensions = extensions;
        this.modules = modules;
        this.skipped = skipped;
    }

    static FoundPlugin skipped(Source source, String cause) {
        return new FoundPlugin(source, List.of(), List.of(), List.of(), cause);
    }

    /** Builds a plugin's extensions. Whatever goes wrong in the plugin's code is thrown from here. */
    static FoundPlugin load(Source source, ClassLoader loader, List<FoundPlugin> needed, DataFolder data)
            throws ReflectiveOperationException {
        List<FoundPlugin> dependencies = needed.stream()
                .flatMap(plugin -> Stream.concat(plugin.dependencies.stream(), Stream.of(plugin)))
                .distinct()
                .toList();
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
        List<PluginModule> modules = new ArrayList<>();
        dependencies.forEach(plugin -> modules.addAll(plugin.modules));
        modules.addAll(own);
        List<Component> extensions = Wiring.build(types, modules, data);
        if (!source.bundled() && !source.isOnClassPath()) {
            extensions.forEach(FoundPlugin::probe);
        }
        extensions.forEach(extension -> Objects.requireNonNull(extension.description(), "description() gave null"));
        return new FoundPlugin(source, dependencies, List.copyOf(extensions), own, null);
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

    Source source() {
        return source;
    }

    @Override
    public String id() {
        return source.id();
    }

    @Override
    public String version() {
        return source.version();
    }

    @Override
    public String summary() {
        return source.declared("Plugin-Description");
    }

    @Override
    public Path origin() {
        return source.path();
    }

    @Override
    public synchronized String digest() {
        if (digest == null) {
            digest = Files.exists(origin()) ? Digests.of(origin()) : Digests.ofText(id() + " " + version());
        }
        return digest;
    }

    @Override
    public List<Plugin> dependencies() {
        return List.copyOf(dependencies);
    }

    @Override
    public List<Component> extensions() {
        return extensions;
    }

    @Override
    public Optional<String> skipped() {
        return Optional.ofNullable(skipped);
    }

    @Override
    public String toString() {
        return id() + " " + version();
    }
}
