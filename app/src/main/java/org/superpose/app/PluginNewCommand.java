package org.superpose.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.Catalog;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.InputException;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.MoveOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a Maven project for a new plugin, from the templates beside this class. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(name = "new", description = "Write a Maven project with one working extension and its test.")
final class PluginNewCommand extends Subcommand {
    private static final Pattern NAME = Pattern.compile("[a-zA-Z0-9][a-zA-Z0-9_-]{0,63}");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    /** What can be written. Each has a folder of templates under its word. */
    enum Kind {
        ALGORITHM(Algorithm.class, "Algorithm"),
        MOVE(MoveOperator.class, "Move"),
        CONSTRAINT(ConstraintHandler.class, "Penalty"),
        PROBLEM(ProblemFamily.class, "Problems");

        private final Class<? extends Component> type;
        /** No type that a template imports ends in it, so no name can clash with one. */
        private final String classSuffix;

        Kind(Class<? extends Component> type, String classSuffix) {
            this.type = type;
            this.classSuffix = classSuffix;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @CommandLine.Parameters(paramLabel = "NAME", description = "The id of the plugin and of its extension.")
    String name;

    @Option(names = "--kind", required = true, paramLabel = "KIND", description = "One of: ${COMPLETION-CANDIDATES}.")
    Kind kind;

    @Option(names = "--out", paramLabel = "DIR", description = "A new or empty folder (default: NAME).")
    @Nullable
    Path folder;

    @Override
    int run(Superpose superpose) throws IOException {
        if (!NAME.matcher(name).matches()) {
            throw new InputException("'" + name + "' is no valid id: use up to 64 letters, digits and hyphens.");
        }
        Path project = folder == null ? Path.of(name) : folder;
        try (NewFolder out = new NewFolder(project)) {
            out.write("pom.xml", filled("pom.xml"));
            out.write("README.md", filled("README.md") + filled(kind + "/usage.md"));
            out.write(".gitignore", "target/\n");
            // Without this, Maven's offline mode shuts out a repository that is a folder.
            out.write(".mvn/maven.config", "-Daether.offline.protocols=file\n");
            out.write("src/main/java/com/example/" + className() + ".java", filled(kind + "/main.txt"));
            out.write("src/test/java/com/example/" + className() + "Test.java", filled(kind + "/test.txt"));
            Distribution.current().copyArtifacts(id -> true, out);
            out.keep();
        }
        Catalog catalog = superpose.catalog();
        if (catalog.find(kind.type, name).isPresent()
                || catalog.plugins().stream().anyMatch(plugin -> plugin.id().equals(name))) {
            warn("the id '" + name + "' is in use: the new plugin will take the place of what has it now.");
        }
        out().println(Columns.printable("Wrote " + project + ". 'mvn package' there builds target/" + name
                + ".jar; README.md tells the rest."));
        return Main.DONE;
    }

    private String className() {
        String words = Stream.of(name.split("[_-]+"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        String start = Character.isDigit(words.charAt(0)) ? "My" + words : words;
        boolean hasSuffix = start.endsWith(kind.classSuffix) && !start.equals(kind.classSuffix);
        return hasSuffix ? start : start + kind.classSuffix;
    }

    private String filled(String template) throws IOException {
        Map<String, String> values = Map.of("id", name, "class", className(), "version", Superpose.version());
        try (InputStream in = PluginNewCommand.class.getResourceAsStream("templates/" + template)) {
            String text = new String(Objects.requireNonNull(in, template).readAllBytes(), StandardCharsets.UTF_8);
            return PLACEHOLDER.matcher(text).replaceAll(found -> Objects.requireNonNull(values.get(found.group(1))));
        }
    }
}
