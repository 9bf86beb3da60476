package org.superpose.app;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.superpose.Catalog;
import org.superpose.NamedProblem;
import org.superpose.Plugin;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.Description;
import org.superpose.api.Numbers;
import org.superpose.api.Parameter;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.internal.Points;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Says what an id stands for. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(description = "Explain an algorithm, move, handler, problem family, problem or plugin.")
final class DescribeCommand extends Subcommand {
    private static final int WIDTH = 100;
    private static final int MOST_NAMES = 150;
    private static final int MOST_VARIABLES = 40;

    @CommandLine.Parameters(paramLabel = "ID", description = "An id from 'superpose list', or a problem.")
    String id;

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    @Override
    int run(Superpose superpose) {
        Catalog catalog = superpose.catalog();
        List<Component> extensions = catalog.all(Component.class).stream()
                .filter(extension -> extension.description().id().equals(id))
                .toList();
        Optional<Plugin> plugin = catalog.plugins().stream()
                .filter(found -> found.id().equals(id))
                .findFirst();
        if (id.contains(":") || (id.contains(".") && plugin.isEmpty())) {
            describeProblems(superpose);
        } else if (!extensions.isEmpty()) {
            extensions.forEach(extension -> describe(catalog, extension));
        } else if (plugin.isPresent()) {
            paragraph(
                    "",
                    id + " (plugin, version " + plugin.get().version() + "): "
                            + plugin.get().summary());
            paragraph(
                    "",
                    plugin.get()
                            .skipped()
                            .map(cause -> "Skipped: " + cause)
                            .orElse("Extensions: " + String.join(", ", CatalogJson.idsOf(plugin.get()))));
        } else {
            describe(catalog, catalog.get(Component.class, id));
        }
        return Main.DONE;
    }

    private void describe(Catalog catalog, Component extension) {
        Description description = extension.description();
        String origin = catalog.pluginOf(extension)
                .map(plugin -> ", from the plugin " + plugin.id() + " " + plugin.version())
                .orElse("");
        paragraph("", description.id() + " (" + CatalogJson.kindOf(extension) + origin + ")");
        paragraph("", description.summary());
        section("Spaces: ", CatalogJson.spacesOf(extension));
        if (!description.notes().isEmpty()) {
            for (String part : description.notes().split("\n\n", -1)) {
                out().println();
                if (part.startsWith(" ")) {
                    out().println(Columns.printable(part)); // An indented example keeps its lines.
                } else {
                    paragraph("", part);
                }
            }
        }
        if (!description.parameters().isEmpty()) {
            out().println(extension instanceof ProblemFamily ? "\nOptions (-o NAME=VALUE):" : "\nParameters:");
        }
        for (Parameter<?> parameter : description.parameters()) {
            paragraph(
                    "  ",
                    parameter.name()
                            + parameter.defaultText().map(text -> " = " + text).orElse("") + "  (" + parameter.accepts()
                            + ")");
            paragraph("      ", parameter.meaning());
        }
        if (extension instanceof ProblemFamily family) {
            section("Suites: ", family.suites().keySet().stream().sorted().toList());
            section("Problems: ", family.names());
        }
    }

    private void describeProblems(Superpose superpose) {
        List<String> ids = superpose.expand(id);
        if (!ids.equals(List.of(id))) {
            ids.forEach(out()::println);
            return;
        }
        NamedProblem named = open(superpose, id, problemOptions.values);
        Problem problem = named.problem();
        Columns facts = new Columns()
                .row("problem", named.id())
                .row(
                        "space",
                        problem.space().kind().id() + ", size "
                                + problem.space().size())
                .row(problem.sense().id(), problem.objectiveName());
        problem.bestKnown().ifPresent(known -> facts.row("best known", known));
        named.options().forEach((name, value) -> facts.row("option", name + " = " + Points.text(value)));
        if (problem.space() instanceof RealSpace space) {
            space.variables().stream()
                    .limit(MOST_VARIABLES)
                    .forEach(variable -> facts.row("variable", rangeOf(variable)));
        }
        problem.constraints().forEach(constraint -> facts.row("constraint", constraint.name()));
        named.files().forEach(file -> facts.row("file", file));
        facts.print(out(), "");
    }

    private static String rangeOf(Variable variable) {
        String range = variable.words().isEmpty()
                ? " from " + Numbers.exact(variable.min()) + " to " + Numbers.exact(variable.max())
                : " of " + String.join(", ", variable.words());
        return (variable.name() + range + " " + variable.unit()).strip() + (variable.isDiscrete() ? ", discrete" : "");
    }

    private void section(String title, List<String> names) {
        if (!names.isEmpty()) {
            String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "";
            out().println();
            paragraph("", title + names.stream().limit(MOST_NAMES).collect(Collectors.joining(", ")) + more);
        }
    }

    private void paragraph(String indent, String text) {
        StringBuilder line = new StringBuilder();
        for (String word : Columns.printable(text).strip().split("\\s+", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                out().println(indent + line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        out().println(indent + line);
    }
}
