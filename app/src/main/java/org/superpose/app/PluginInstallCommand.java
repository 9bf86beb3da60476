package org.superpose.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.superpose.Plugin;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.InputException;
import org.superpose.internal.Homes;
import org.superpose.internal.Kinds;
import org.superpose.internal.text.WholeFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Puts a jar into the user's plugin folder in one step, once it is known to load. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(
        name = "install",
        description = "Copy a plugin into $SUPERPOSE_HOME/plugins, in place of any earlier version."
                + " A plugin runs with your full rights.")
final class PluginInstallCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "JAR", description = "The plugin.")
    Path jar;

    @Override
    int run(Superpose before) throws IOException {
        List<Plugin> installed = PluginJars.installed(before.catalog());
        try (Superpose after = builder().pluginFolder(PluginJars.require(jar)).build()) {
            Plugin plugin = PluginJars.loaded(PluginJars.in(after.catalog(), jar));
            if (!PluginJars.companionsOf(plugin).isEmpty()) {
                throw new InputException(jar + " needs libraries that lie beside it. Name its folder with --plugins.");
            }
            installed.forEach(other -> requireNoSharedId(plugin, other));
            List<Path> earlier = installed.stream()
                    .filter(other -> other.id().equals(plugin.id()))
                    .map(Plugin::origin)
                    .toList();
            // Taking over the earlier version's file makes the change one rename.
            Path target = earlier.isEmpty() ? freePlace(plugin) : earlier.get(0);
            // Windows replaces no jar that is open.
            before.close();
            WholeFiles.replace(target, Files.readAllBytes(jar));
            for (Path twin : earlier) {
                if (!twin.equals(target)) {
                    Files.delete(twin);
                }
            }
            out().println(Columns.printable("Installed " + plugin + " as " + target + "."));
        }
        warnOfChanges(before);
        return Main.DONE;
    }

    /** In one folder, neither of two extensions with one id would be loaded. */
    private void requireNoSharedId(Plugin plugin, Plugin other) {
        for (Component extension : plugin.extensions()) {
            String id = extension.description().id();
            boolean shared = other.extensions().stream()
                    .anyMatch(rival -> rival.description().id().equals(id)
                            && !Collections.disjoint(Kinds.of(rival), Kinds.of(extension)));
            if (shared && !other.id().equals(plugin.id())) {
                throw new InputException("%s and %s both hold the %s '%s'. Remove the plugin '%s' first."
                        .formatted(jar, other.origin(), CatalogJson.kindOf(extension), id, other.id()));
            }
        }
    }

    private static Path freePlace(Plugin plugin) {
        Path folder = Homes.pluginFolder();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("the plugin folder " + folder + " cannot be made.", e);
        }
        Path place = folder.resolve(
                PluginJars.freeName(plugin, name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)));
        WholeFiles.requireWritable(place);
        return place;
    }
}
