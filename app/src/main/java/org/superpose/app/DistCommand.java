package org.superpose.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.InputException;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.internal.setup.Defaults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Cuts a distribution of chosen plugins from the running one. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(description = "Write a runnable distribution of some plugins, and of what they need.")
final class DistCommand extends Subcommand {
    @Option(
            names = "--with",
            required = true,
            split = ",",
            paramLabel = "PLUGIN",
            description = "Ids of plugins or of their extensions, or paths of jars.")
    List<String> wanted;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Option(
            names = {"-a", "--algorithm"},
            paramLabel = "ID",
            description = "Its default algorithm (default: of those that it holds, the first with the most spaces).")
    @Nullable
    String algorithm;

    @Override
    Superpose.Builder builder() {
        Superpose.Builder builder = super.builder();
        wanted.stream()
                .flatMap(word -> jarAt(word).stream())
                .map(PluginJars::require)
                .forEach(builder::pluginFolder);
        return builder;
    }

    private static Optional<Path> jarAt(String word) {
        boolean isPath = word.toLowerCase(Locale.ROOT).endsWith(".jar") || word.contains(File.separator);
        return isPath ? Optional.of(Path.of(word.strip())) : Optional.empty();
    }

    @Override
    int run(Superpose superpose) throws IOException {
        Catalog catalog = superpose.catalog();
        List<Plugin> asked =
                wanted.stream().map(word -> pluginOf(word.strip(), catalog)).toList();
        PluginSet chosen = new PluginSet(catalog);
        asked.forEach(plugin -> chosen.add(plugin, ""));
        // Which problems have constraints cannot be told ahead, and without a handler none of those could be solved.
        chosen.addNamed(ConstraintHandler.class, Defaults.shipped().handler(), "solve");
        requireDistinctIds(chosen, catalog);
        String defaultAlgorithm = defaultAlgorithm(chosen.all(Algorithm.class), asked);
        chosen.lacks().forEach(this::warn);

        try (NewFolder out = new NewFolder(folder)) {
            Distribution.current().cut(chosen.reasons().keySet(), defaultAlgorithm, leftOut(chosen, catalog), out);
            out.keep();
        }
        Columns columns = new Columns();
        chosen.reasons()
                .forEach((plugin, reason) -> columns.row(plugin.toString(), asked.contains(plugin) ? "" : reason));
        out().println(Columns.printable("Wrote " + folder.resolve("bin/superpose") + ", with the default algorithm "
                + defaultAlgorithm + " and these plugins:"));
        columns.print(out(), "  ");
        return Main.DONE;
    }

    private static Plugin pluginOf(String word, Catalog catalog) {
        Optional<Plugin> ofId = catalog.plugins().stream()
                .filter(plugin -> plugin.id().equals(word))
                .min(Comparator.comparing(plugin -> plugin.skipped().isPresent()));
        return PluginJars.loaded(jarAt(word)
                .map(jar -> PluginJars.in(catalog, jar))
                .or(() -> ofId)
                .or(() -> catalog.find(Component.class, word).flatMap(catalog::pluginOf))
                .orElseThrow(() -> InputException.unknown(
                        "plugin",
                        word,
                        catalog.plugins().stream().map(Plugin::id).toList())));
    }

    /** The jars all go into one folder, where neither of two extensions with one id would be loaded. */
    private static void requireDistinctIds(PluginSet chosen, Catalog catalog) {
        Map<String, Plugin> owners = new HashMap<>();
        for (Component extension : chosen.all(Component.class)) {
            String name = "the " + CatalogJson.kindOf(extension) + " '"
                    + extension.description().id() + "'";
            Plugin owner = catalog.pluginOf(extension).orElseThrow();
            Plugin rival = owners.put(name, owner);
            if (rival != null) {
                throw new InputException(rival.origin() + " and " + owner.origin() + " both hold " + name + ".");
            }
        }
    }

    private String defaultAlgorithm(List<Algorithm> held, List<Plugin> asked) {
        List<String> ids = held.stream().map(one -> one.description().id()).toList();
        if (algorithm != null && !ids.contains(algorithm)) {
            throw InputException.unknown("algorithm of the chosen plugins", algorithm, ids);
        }
        String preferred =
                Objects.requireNonNullElse(algorithm, Distribution.current().defaultAlgorithm());
        if (ids.contains(preferred)) {
            return preferred;
        }
        // A coalition that was asked for goes before the members that came with it.
        return held.stream()
                .min(Comparator.comparing((Algorithm one) -> -one.spaces().size())
                        .thenComparing(one -> !wanted.contains(one.description().id()))
                        .thenComparing(one -> asked.stream()
                                .noneMatch(plugin -> plugin.extensions().contains(one))))
                .map(one -> one.description().id())
                .orElseThrow(() -> new InputException("none of these plugins holds an algorithm. Add one to --with."));
    }

    private static List<ProblemFamily> leftOut(PluginSet chosen, Catalog catalog) {
        List<ProblemFamily> families = new ArrayList<>(catalog.all(ProblemFamily.class));
        families.removeAll(chosen.all(ProblemFamily.class));
        return families;
    }
}
