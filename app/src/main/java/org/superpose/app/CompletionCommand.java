package org.superpose.app;

import org.superpose.Superpose;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the shell's completion script, made from the commands' own declarations. */
@Command(
        description = "Print a completion script for bash or zsh.",
        footer = {"", "Use it with: source <(superpose completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    int run(Superpose superpose) {
        out().print(AutoComplete.bash("superpose", Main.commandLine("")));
        return Main.DONE;
    }
}
