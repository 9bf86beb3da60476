package org.superpose.app;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.superpose.Plugin;
import org.superpose.api.InputException;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.text.TextFile;
import org.superpose.internal.Folders;
import org.superpose.internal.host.Sources;
import org.superpose.internal.setup.Defaults;

/** The folder that this program runs from, with {@code bin}, {@code lib}, {@code plugins} and {@code repository}. */
record Distribution(Path root) {
    private static final String SETTINGS = "superpose.properties";
    private static final String ALGORITHM = "algorithm";
    /** Begins the key of a problem family that was left out. Its value is the endings of the family's files. */
    private static final String WITHOUT = "without.";

    private static final String PLUGINS = "plugins";
    private static final Path ARTIFACTS = Path.of("repository", "org", "superpose");
    private static final List<String> IN_EVERY_CUT = List.of("bin", "lib", "licenses", "LICENSE", "THIRD-PARTY.md");

    static Distribution current() {
        String named = System.getProperty("superpose.distribution");
        if (named != null) {
            return new Distribution(Path.of(named));
        }
        try {
            Path jar = Path.of(Distribution.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Distribution(jar.resolve("../..").normalize());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("the program's own jar cannot be found", e);
        }
    }

    Path pluginFolder() {
        return root.resolve(PLUGINS);
    }

    /** Returns the algorithm that is used where none is named. */
    String defaultAlgorithm() {
        return settings().getProperty(ALGORITHM, Defaults.shipped().algorithm()).strip();
    }

    /** Returns the family that a problem's id means, if this distribution was cut without it. */
    Optional<String> leftOutFamilyOf(String problem) {
        return leftOut().entrySet().stream()
                .filter(family -> problem.indexOf(':') > 1
                        ? problem.startsWith(family.getKey() + ":")
                        : Stream.of(family.getValue().split(","))
                                .anyMatch(ending -> !ending.isEmpty()
                                        && problem.toLowerCase(Locale.ROOT).endsWith(ending)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Map<String, String> leftOut() {
        Properties settings = settings();
        Map<String, String> endings = new TreeMap<>();
        settings.stringPropertyNames().stream()
                .filter(key -> key.startsWith(WITHOUT))
                .forEach(key -> endings.put(key.substring(WITHOUT.length()), settings.getProperty(key)));
        return endings;
    }

    private Properties settings() {
        Path file = root.resolve(SETTINGS);
        Properties settings = new Properties();
        try {
            settings.load(
                    new StringReader(Files.exists(file) ? TextFile.read(file).text() : ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return settings;
    }

    /** Copies those of the Maven artifacts whose ids pass the test into a folder's own {@code repository}. */
    void copyArtifacts(Predicate<String> wanted, NewFolder out) throws IOException {
        Path artifacts = root.resolve(ARTIFACTS);
        if (!Files.isDirectory(artifacts)) {
            throw new InputException("this distribution is incomplete: " + artifacts + " is missing.");
        }
        for (Path file : Folders.files(artifacts)) {
            if (wanted.test(file.getName(0).toString())) {
                out.copy(artifacts.resolve(file), ARTIFACTS.resolve(file));
            }
        }
    }

    /** Writes a distribution like this one, with other plugins and another default algorithm. */
    void cut(Set<Plugin> plugins, String algorithm, List<ProblemFamily> without, NewFolder out) throws IOException {
        for (String name : IN_EVERY_CUT) {
            if (Files.exists(root.resolve(name))) {
                out.copy(root.resolve(name), Path.of(name));
            }
        }
        copyPlugins(plugins, out);
        Set<String> ids = plugins.stream().map(Plugin::id).collect(Collectors.toSet());
        copyArtifacts(id -> ids.contains(id) || (id.startsWith("superpose-") && !id.equals("superpose-all")), out);

        Map<String, String> endings = leftOut();
        without.forEach(family -> endings.put(family.description().id(), String.join(",", family.fileEndings())));
        out.write(
                SETTINGS,
                """
                # The algorithm that is used where none is named.
                %s=%s

                # The problem families that were left out, with the endings of their files.
                """.formatted(ALGORITHM, algorithm)
                        + endings.entrySet().stream()
                                .map(entry -> WITHOUT + entry + "\n")
                                .collect(Collectors.joining()));
    }

    private static void copyPlugins(Set<Plugin> plugins, NewFolder out) throws IOException {
        Set<String> jars = new TreeSet<>();
        for (Plugin plugin : plugins) {
            String jar = PluginJars.freeName(plugin, jars::contains);
            jars.add(jar);
            out.copy(plugin.origin(), Path.of(PLUGINS, jar));
            for (Path companion : PluginJars.companionsOf(plugin)) {
                out.copy(
                        plugin.origin().resolveSibling(companion),
                        Path.of(PLUGINS).resolve(companion));
            }
        }
        out.write(PLUGINS + "/" + Sources.BUNDLED_LIST, String.join("\n", jars) + "\n");
    }
}
