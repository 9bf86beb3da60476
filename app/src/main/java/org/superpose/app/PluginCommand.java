package org.superpose.app;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands for those who write or install a plugin. */
@Command(
        description = "Write, check, install or remove a plugin.",
        subcommands = {
            PluginNewCommand.class,
            PluginCheckCommand.class,
            PluginInstallCommand.class,
            PluginRemoveCommand.class
        })
final class PluginCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
