package org.superpose.app;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.backend.Backend;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.MoveOperator;
import org.superpose.internal.json.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists what is installed. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(description = "List the installed extensions or plugins.")
final class ListCommand extends Subcommand {
    private static final String PLUGINS = "plugins";
    private static final Map<String, Class<? extends Component>> KINDS = new TreeMap<>(Map.of(
            "algorithms", Algorithm.class,
            "problems", ProblemFamily.class,
            "moves", MoveOperator.class,
            "constraints", ConstraintHandler.class,
            "backends", Backend.class));

    @CommandLine.Parameters(
            paramLabel = "WHAT",
            completionCandidates = Words.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    String what;

    @Option(names = "--json", description = "Print an array of JSON objects.")
    boolean json;

    static final class Words implements Iterable<String> {
        static List<String> all() {
            return Stream.concat(KINDS.keySet().stream(), Stream.of(PLUGINS)).toList();
        }

        @Override
        public Iterator<String> iterator() {
            return all().iterator();
        }
    }

    @Override
    int run(Superpose superpose) {
        Class<? extends Component> kind = KINDS.get(what);
        if (kind != null) {
            listExtensions(superpose.catalog(), superpose.catalog().all(kind));
        } else if (what.equals(PLUGINS)) {
            listPlugins(superpose.catalog().plugins());
        } else {
            throw InputException.unknown("list", what, Words.all());
        }
        return Main.DONE;
    }

    private void listExtensions(Catalog catalog, List<? extends Component> extensions) {
        if (json) {
            out().println(Json.write(extensions.stream()
                    .map(extension -> CatalogJson.of(catalog, extension))
                    .toList()));
            return;
        }
        Columns columns = new Columns();
        for (Component extension : extensions) {
            Description description = extension.description();
            String spaces = String.join(", ", CatalogJson.spacesOf(extension));
            columns.rowOf(
                    spaces.isEmpty()
                            ? List.of(description.id(), description.summary())
                            : List.of(description.id(), spaces, description.summary()));
        }
        columns.print(out(), "");
    }

    private void listPlugins(List<Plugin> plugins) {
        if (json) {
            out().println(Json.write(plugins.stream().map(CatalogJson::of).toList()));
            return;
        }
        for (Plugin plugin : plugins) {
            out().println(Columns.printable(plugin.id() + " " + plugin.version() + "  " + plugin.origin()));
            String ids = String.join(", ", CatalogJson.idsOf(plugin));
            out().println("    "
                    + Columns.printable(plugin.skipped()
                            .map(cause -> "SKIPPED: " + cause)
                            .orElse(ids.isEmpty() ? "no extensions" : ids)));
        }
    }
}
