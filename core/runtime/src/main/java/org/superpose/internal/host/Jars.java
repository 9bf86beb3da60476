package org.superpose.internal.host;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pf4j.DefaultPluginDescriptor;
import org.pf4j.DefaultPluginFactory;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginFactory;
import org.pf4j.PluginLoader;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;

/** PF4J's manager, fed one checked jar at a time. */
final class Jars extends JarPluginManager {
    private final Map<Path, PluginDescriptor> descriptors = new HashMap<>();

    /** The jars whose classes must load until the process ends, as a library's shutdown hook needs them. */
    private final Set<Path> keptOpen = new HashSet<>();

    /** Loads and starts a plugin whose dependencies are loaded, and returns its class loader. */
    ClassLoader load(Source source, List<Source> needed) {
        String pluginClass = source.declared("Plugin-Class");
        DefaultPluginDescriptor descriptor = new DefaultPluginDescriptor(
                source.id(),
                "",
                pluginClass.isEmpty() ? org.pf4j.Plugin.class.getName() : pluginClass,
                source.version(),
                "*",
                "",
                "");
        needed.stream()
                .filter(other -> !other.isOnClassPath())
                .forEach(other -> descriptor.addDependency(new PluginDependency(other.id())));
        descriptors.put(source.path(), descriptor);
        if (Boolean.parseBoolean(source.declared("Plugin-Keep-Open"))) {
            keptOpen.add(source.path());
        }
        String id = loadPlugin(source.path());
        if (!pluginClass.isEmpty() && startPlugin(id) != PluginState.STARTED) {
            throw new IllegalStateException(
                    pluginClass + " did not start", getPlugin(id).getFailedException());
        }
        return getPluginClassLoader(id);
    }

    void close() {
        stopPlugins();
        unloadPlugins();
    }

    @Override
    protected boolean isPluginDisabled(String id) {
        return false; // Otherwise a file in the working directory could switch plugins off.
    }

    @Override
    protected PluginDescriptorFinder createPluginDescriptorFinder() {
        return new ManifestPluginDescriptorFinder() {
            @Override
            public PluginDescriptor find(Path jar) {
                return Objects.requireNonNull(descriptors.get(jar));
            }
        };
    }

    @Override
    protected PluginLoader createPluginLoader() {
        return new JarPluginLoader(this) {
            @Override
            public ClassLoader loadPlugin(Path jar, PluginDescriptor descriptor) {
                return new JarLoader(pluginManager, descriptor, jar, keptOpen.contains(jar));
            }
        };
    }

    /** PF4J's own factory logs why a plugin class cannot be built, and hands back null. */
    @Override
    protected PluginFactory createPluginFactory() {
        return new DefaultPluginFactory() {
            @Override
            public org.pf4j.Plugin create(PluginWrapper wrapper) {
                String name = wrapper.getDescriptor().getPluginClass();
                try {
                    Class<?> type = wrapper.getPluginClassLoader().loadClass(name);
                    return Objects.requireNonNull(createInstance(type, wrapper), name + " cannot be built");
                } catch (ClassNotFoundException e) {
                    throw new PluginRuntimeException(e);
                }
            }
        };
    }
}
