package org.superpose.app;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.internal.Homes;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Deletes a plugin from the user's folder. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(name = "remove", description = "Delete a plugin from $SUPERPOSE_HOME/plugins.")
final class PluginRemoveCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "ID", description = "The plugin's id, as 'list plugins' shows it.")
    String id;

    @Override
    int run(Superpose before) throws IOException {
        List<Plugin> installed = PluginJars.installed(before.catalog());
        List<Plugin> named =
                installed.stream().filter(plugin -> plugin.id().equals(id)).toList();
        if (named.isEmpty()) {
            throw notInstalled(before.catalog(), installed);
        }
        // Windows deletes no jar that is open.
        before.close();
        for (Plugin plugin : named) {
            Files.delete(plugin.origin());
            out().println(Columns.printable("Removed " + plugin.origin() + "."));
        }
        warnOfChanges(before);
        return Main.DONE;
    }

    private InputException notInstalled(Catalog catalog, List<Plugin> installed) {
        return catalog.plugins().stream()
                .filter(plugin -> plugin.id().equals(id))
                .findFirst()
                .map(plugin -> new InputException("the plugin '%s' is %s, and only those in %s can be removed."
                                .formatted(id, plugin.origin(), Homes.pluginFolder())
                        + " 'superpose dist' writes a distribution without it."))
                .orElseGet(() -> InputException.unknown(
                        "installed plugin",
                        id,
                        installed.stream().map(Plugin::id).toList()));
    }
}
