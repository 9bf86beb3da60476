package org.superpose.internal.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.Plugin;
import org.superpose.api.Component;
import org.superpose.api.PluginModule;
import org.superpose.internal.Digests;

/** A plugin that was accepted or skipped. */
final class FoundPlugin implements Plugin {
    private final Source source;
    private final List<FoundPlugin> dependencies;
    private final Function<FoundPlugin, Contents> loader;
    private @Nullable String digest;

    /** The loader is asked whenever the contents are needed, and gives the same each time. */
    FoundPlugin(Source source, List<FoundPlugin> needed, Function<FoundPlugin, Contents> loader) {
        this.source = source;
        this.loader = loader;
        dependencies = needed.stream()
                .flatMap(plugin -> Stream.concat(plugin.dependencies.stream(), Stream.of(plugin)))
                .distinct()
                .toList();
    }

    static FoundPlugin skipped(Source source, String cause) {
        return new FoundPlugin(source, List.of(), plugin -> Contents.failed(cause));
    }

    /** Loads the plugins that it needs, and returns their Guice modules. */
    List<PluginModule> inheritedModules() {
        return dependencies.stream()
                .flatMap(plugin -> loader.apply(plugin).modules().stream())
                .toList();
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
        return loader.apply(this).extensions();
    }

    @Override
    public Optional<String> skipped() {
        return Optional.ofNullable(loader.apply(this).fault());
    }

    @Override
    public String toString() {
        return id() + " " + version();
    }
}
