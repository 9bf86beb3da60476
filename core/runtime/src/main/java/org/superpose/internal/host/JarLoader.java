package org.superpose.internal.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginManager;

/** A plugin's class loader. It looks in the plugin's jar, then in those of its dependencies, and last in the host. */
final class JarLoader extends PluginClassLoader {
    /** The types that host and plugin exchange must be the host's, also where the plugin bundles copies. */
    private static final List<String> SHARED_PACKAGES =
            List.of("org.superpose.api.", "jakarta.inject.", "com.google.inject.", "org.slf4j.", "org.jspecify.");

    private final List<JarLoader> dependencies;
    private final boolean keptOpen;

    JarLoader(PluginManager manager, PluginDescriptor descriptor, Path jar, boolean keptOpen) {
        super(manager, descriptor, JarLoader.class.getClassLoader());
        this.keptOpen = keptOpen;
        addFile(jar.toFile());
        dependencies = descriptor.getDependencies().stream()
                .map(dependency -> (JarLoader) manager.getPluginClassLoader(dependency.getPluginId()))
                .flatMap(loader -> Stream.concat(Stream.of(loader), loader.dependencies.stream()))
                .distinct()
                .toList();
    }

    @Override
    protected boolean shouldDelegateToParent(String className) {
        for (String prefix : SHARED_PACKAGES) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return super.shouldDelegateToParent(className);
    }

    /** PF4J takes what the first dependency answers, and that is the host's copy of a library that the second bundles. */
    @Override
    protected @Nullable Class<?> loadClassFromDependencies(String className) {
        String file = className.replace('.', '/') + ".class";
        for (JarLoader dependency : dependencies) {
            if (dependency.findResource(file) != null) {
                try {
                    return dependency.loadClass(className);
                } catch (ClassNotFoundException e) {
                    return null;
                }
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        if (!keptOpen) {
            super.close();
        }
    }
}
