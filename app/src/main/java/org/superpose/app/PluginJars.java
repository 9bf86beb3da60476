package org.superpose.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.api.InputException;
import org.superpose.internal.Homes;
import org.superpose.internal.host.Sources;

/** Jars that the user names on the command line. */
final class PluginJars {
    private PluginJars() {}

    /** Returns the path, if it is that of a file that the host would take for a plugin. */
    static Path require(Path jar) {
        if (!Files.exists(jar)) {
            throw new InputException(jar + ": no such file.");
        }
        if (!Sources.isJar(jar)) {
            throw new InputException(jar + ": this is no jar. Name the plugin's .jar file.");
        }
        return jar;
    }

    /**
     * Returns what came of a jar that was handed to the builder. It may have been skipped.
     *
     * @throws InputException if it is no plugin at all
     */
    static Plugin in(Catalog catalog, Path jar) {
        Plugin plugin = catalog.plugins().stream()
                .filter(found -> found.origin().equals(jar.toAbsolutePath()))
                .findFirst()
                .orElseThrow();
        return plugin.version().isEmpty() ? loaded(plugin) : plugin;
    }

    /** Refuses a plugin that was skipped. */
    static Plugin loaded(Plugin plugin) {
        plugin.skipped().ifPresent(cause -> {
            throw new InputException(plugin.origin() + " cannot be used: " + cause + ".");
        });
        return plugin;
    }

    /** Returns a file name for a plugin that is not taken. Its id may hold anything, also a path. */
    static String freeName(Plugin plugin, Predicate<String> taken) {
        String stem = plugin.id().replaceAll("[^\\w-]", "_");
        String name = stem + ".jar";
        for (int number = 2; taken.test(name); number++) {
            name = stem + "-" + number + ".jar";
        }
        return name;
    }

    /** Returns the files beside a plugin's jar that its manifest's Class-Path names, relative to the jar's folder. */
    static List<Path> companionsOf(Plugin plugin) throws IOException {
        Path folder = plugin.origin().resolveSibling("").normalize();
        try (JarFile jar = new JarFile(plugin.origin().toFile())) {
            String classPath = jar.getManifest().getMainAttributes().getValue("Class-Path");
            return Stream.of(Objects.requireNonNullElse(classPath, "").split(" +"))
                    .map(entry -> folder.resolve(entry.replace("%20", " ")).normalize())
                    .filter(file -> file.startsWith(folder) && Files.isRegularFile(file))
                    .map(folder::relativize)
                    .toList();
        }
    }

    /** Returns the plugins in the user's folder, skipped ones too. */
    static List<Plugin> installed(Catalog catalog) {
        Path folder = Homes.pluginFolder().toAbsolutePath();
        return catalog.plugins().stream()
                .filter(plugin -> folder.equals(plugin.origin().getParent()))
                .toList();
    }
}
