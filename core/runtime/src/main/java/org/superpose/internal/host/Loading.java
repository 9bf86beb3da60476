package org.superpose.internal.host;

import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.Plugin;
import org.superpose.api.Component;
import org.superpose.api.DataFolder;
import org.superpose.internal.run.Failures;

/** One attempt to load a selection of plugins. */
final class Loading implements AutoCloseable {
    private static final int DEEPEST_CAUSE = 20;

    private final Map<Source, FoundPlugin> accepted = new LinkedHashMap<>();
    private final Map<Source, Contents> loaded = new LinkedHashMap<>();
    private final Map<Source, List<Source>> needs;
    private final @Nullable ClassLoader classPath;
    private final DataFolder data;
    private @Nullable Jars jars;

    Loading(Selection selection, @Nullable ClassLoader classPath, DataFolder data) {
        this.classPath = classPath;
        this.data = data;
        needs = selection.loadOrder();
        needs.forEach((source, needed) -> {
            if (accepted.keySet().containsAll(needed)) {
                FoundPlugin plugin = new FoundPlugin(
                        source, needed.stream().map(accepted::get).toList(), this::contentsOf);
                if (source.loadsOnDemand() || plugin.skipped().isEmpty()) {
                    accepted.put(source, plugin);
                }
            }
        });
    }

    /** Loads a plugin unless that has been tried. */
    private synchronized Contents contentsOf(FoundPlugin plugin) {
        Contents contents = loaded.get(plugin.source());
        if (contents == null) {
            contents = load(plugin);
            loaded.put(plugin.source(), contents);
        }
        return contents;
    }

    private Contents load(FoundPlugin plugin) {
        for (Plugin dependency : plugin.dependencies()) {
            if (dependency.skipped().isPresent()) {
                return Contents.failed("it needs the plugin '" + dependency.id() + "', which was skipped");
            }
        }
        Source source = plugin.source();
        try {
            ClassLoader loader = loaderOf(source, needs.getOrDefault(source, List.of()));
            return Contents.build(source, loader, plugin.inheritedModules(), data);
        } catch (Exception | Error e) {
            return Contents.failed(causeOf(e));
        }
    }

    synchronized Optional<Plugin> ownerOf(Component extension) {
        return loaded.entrySet().stream()
                .filter(entry -> entry.getValue().extensions().contains(extension))
                .findFirst()
                .map(entry -> accepted.get(entry.getKey()));
    }

    private ClassLoader loaderOf(Source source, List<Source> needed) {
        if (source.isOnClassPath()) {
            return Objects.requireNonNull(classPath);
        }
        if (jars == null) {
            jars = new Jars();
        }
        return jars.load(source, needed);
    }

    private static String causeOf(Throwable thrown) {
        Throwable root = thrown;
        for (int depth = 0; root.getCause() != null && depth < DEEPEST_CAUSE; depth++) {
            root = root.getCause();
        }
        String message = String.valueOf(root.getMessage());
        if (root instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than this one, "
                    + Runtime.version().feature();
        }
        if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
            return "the class " + message.replace('/', '.') + " is missing";
        }
        if (root instanceof CreationException failed) {
            message = failed.getErrorMessages().iterator().next().getMessage();
        } else if (root instanceof ConfigurationException failed) {
            message = failed.getErrorMessages().iterator().next().getMessage();
        } else {
            message = Failures.describe(root);
        }
        return "it failed to load: " + message.lines().findFirst().orElse("");
    }

    Collection<FoundPlugin> plugins() {
        return accepted.values();
    }

    synchronized Map<Source, String> faults() {
        Map<Source, String> faults = new LinkedHashMap<>();
        loaded.forEach((source, contents) -> {
            if (contents.fault() != null) {
                faults.put(source, contents.fault());
            }
        });
        return faults;
    }

    @Override
    public synchronized void close() {
        if (jars != null) {
            jars.close();
            jars = null;
        }
    }
}
