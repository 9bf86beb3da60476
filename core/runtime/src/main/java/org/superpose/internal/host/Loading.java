package org.superpose.internal.host;

import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.superpose.api.DataFolder;
import org.superpose.internal.run.Failures;

/** One attempt to load a selection of plugins. */
final class Loading implements AutoCloseable {
    private static final int DEEPEST_CAUSE = 20;

    private final Map<Source, FoundPlugin> loaded = new LinkedHashMap<>();
    private final Map<Source, String> faults = new LinkedHashMap<>();
    private final @Nullable ClassLoader classPath;
    private @Nullable Jars jars;

    Loading(Selection selection, @Nullable ClassLoader classPath, DataFolder data) {
        this.classPath = classPath;
        selection.loadOrder().forEach((source, needed) -> {
            if (loaded.keySet().containsAll(needed)) {
                load(source, needed, data);
            }
        });
    }

    private void load(Source source, List<Source> needed, DataFolder data) {
        try {
            List<FoundPlugin> dependencies = needed.stream().map(loaded::get).toList();
            loaded.put(source, FoundPlugin.load(source, loaderOf(source, needed), dependencies, data));
        } catch (Exception | Error e) {
            faults.put(source, causeOf(e));
        }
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
        return loaded.values();
    }

    Map<Source, String> faults() {
        return faults;
    }

    @Override
    public void close() {
        if (jars != null) {
            jars.close();
            jars = null;
        }
    }
}
