package org.superpose.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.NamedProblem;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.experiment.internal.run.LocalBackend;
import org.superpose.internal.Homes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: the options for plugins and data, the two streams, and a loaded Superpose. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
    private static final int LAST = 100;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = LAST,
            description = "A further folder of plugins, or one jar. Of several, the last one wins.")
    List<Path> pluginFolders = new ArrayList<>();

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            order = LAST + 1,
            description = "The folder of benchmark data (default: $SUPERPOSE_DATA, else $SUPERPOSE_HOME/data).")
    @Nullable
    Path dataFolder;

    @Option(names = "--verbose", order = LAST + 2, description = "Show logs and stack traces.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = LAST + 3,
            description = "Show this help.")
    boolean help;

    /** Does the command's work, and returns the exit status. */
    abstract int run(Superpose superpose) throws IOException, InterruptedException;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Superpose superpose = builder().build()) {
            List<String> early = superpose.catalog().warnings();
            early.forEach(this::warn);
            try {
                return run(superpose);
            } finally {
                superpose.catalog().warnings().stream().skip(early.size()).forEach(this::warn);
            }
        }
    }

    /** Returns a builder with the distribution's plugins, the user's and those that the options name. */
    Superpose.Builder builder() {
        Distribution distribution = Distribution.current();
        Superpose.Builder builder = Superpose.builder().classPath(null).extension(new LocalBackend());
        Stream.of(distribution.pluginFolder(), Homes.pluginFolder())
                .filter(Files::isDirectory)
                .forEach(builder::pluginFolder);
        pluginFolders.forEach(builder::pluginFolder);
        builder.defaultAlgorithm(distribution.defaultAlgorithm());
        return dataFolder == null ? builder : builder.dataFolder(dataFolder);
    }

    /** Opens a problem, and shows the notes on its reading. */
    NamedProblem open(Superpose superpose, String id, Map<String, String> options) {
        Distribution.current()
                .leftOutFamilyOf(id)
                .filter(family ->
                        superpose.catalog().find(ProblemFamily.class, family).isEmpty())
                .ifPresent(family -> {
                    throw new InputException(
                            "%s needs the problem family '%s', which was left out of this distribution."
                                    .formatted(id, family));
                });
        NamedProblem named = superpose.open(id, options);
        named.notes().forEach(this::note);
        return named;
    }

    /** Loads the plugins again, and shows the warnings that a change to their folders has brought about. */
    void warnOfChanges(Superpose before) {
        try (Superpose after = builder().build()) {
            after.catalog().warnings().stream()
                    .filter(warning -> !before.catalog().warnings().contains(warning))
                    .forEach(this::warn);
        }
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void warn(String warning) {
        err().println("warning: " + Columns.printable(warning));
    }

    void note(String note) {
        err().println("note: " + Columns.printable(note));
    }
}
