package org.superpose.internal.host;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.pf4j.PluginDependency;

/**
 * A place that may hold a plugin, with what its manifest declares.
 *
 * @param rank which folder it is in: a higher one wins, and the class path is 0
 * @param bundled whether it came with the distribution
 * @param fault why it is no usable plugin, or null
 */
record Source(
        Path path,
        int rank,
        boolean bundled,
        Attributes manifest,
        List<String> extensionClasses,
        @Nullable String fault) {
    static final String INDEX = "META-INF/extensions.idx";

    /** Reads the entry of the class path that holds this index, through its address: it may be a jar inside a jar. */
    static Source ofIndex(URL index) throws IOException {
        String root = index.toString().substring(0, index.toString().length() - INDEX.length());
        URLConnection connection = index.openConnection();
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            Manifest manifest = connection instanceof JarURLConnection jar ? jar.getManifest() : null;
            Attributes declared = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String place = root.replaceFirst("^(\\w{2,}:)+", "")
                    .replaceFirst("!?/$", "")
                    .replace("+", "%2B");
            Path path = new File(URLDecoder.decode(place, StandardCharsets.UTF_8)).toPath();
            return new Source(path, 0, false, declared, classNames(in.readAllBytes()), null);
        }
    }

    /** Reads a jar. It never throws: a bad one has a fault. */
    static Source read(Path path, int rank, boolean bundled) {
        try {
            if (!Files.isRegularFile(path)) {
                return faulty(path, rank, "it is no file, or a link to nothing");
            }
            return Files.isReadable(path) ? readJar(path, rank, bundled) : faulty(path, rank, "permission denied");
        } catch (IOException | RuntimeException e) {
            return faulty(path, rank, "it is torn or no jar (" + e.getMessage() + ")");
        }
    }

    private static Source faulty(Path path, int rank, String fault) {
        return new Source(path, rank, false, new Attributes(), List.of(), fault);
    }

    private static Source readJar(Path path, int rank, boolean bundled) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Attributes manifest = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
            ZipEntry index = jar.getEntry(INDEX);
            List<String> classes = index == null
                    ? List.of()
                    : classNames(jar.getInputStream(index).readAllBytes());
            String fault = faultOf(manifest);
            if (fault == null && !bundled && classes.isEmpty() && marksAnExtension(jar)) {
                fault = "its @Extension classes are not listed in " + INDEX
                        + "; compile it with PF4J's annotation processor (javac -proc:full)";
            }
            return new Source(path, rank, bundled, manifest, classes, fault);
        }
    }

    /** Newer JDKs skip the processor without a word, which would leave a plugin that loads and holds nothing. */
    private static boolean marksAnExtension(JarFile jar) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().endsWith(".class") && !entry.getName().startsWith("org/pf4j/")) {
                byte[] bytes = jar.getInputStream(entry).readAllBytes();
                if (new String(bytes, StandardCharsets.ISO_8859_1).contains("Lorg/pf4j/Extension;")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable String faultOf(Attributes manifest) {
        return Stream.of("Plugin-Id", "Plugin-Version")
                .filter(name ->
                        Objects.requireNonNullElse(manifest.getValue(name), "").isBlank())
                .findFirst()
                .map(name -> "it is no plugin: its manifest has no " + name)
                .orElse(null);
    }

    private static List<String> classNames(byte[] index) {
        return new String(index, StandardCharsets.UTF_8)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .distinct()
                .sorted()
                .toList();
    }

    boolean isOnClassPath() {
        return rank == 0;
    }

    /**
     * Loading thirty plugins takes longer than a small solve. One that came with the distribution and lists its ids in
     * its manifest is loaded when one of them is asked for. Any other is loaded at once, so that its faults show.
     */
    boolean loadsOnDemand() {
        return bundled
                && (!provides().isEmpty() || extensionClasses.isEmpty())
                && declared("Plugin-Class").isEmpty();
    }

    List<Name> provides() {
        return Name.parse(declared("Plugin-Provides"));
    }

    boolean hasId() {
        return !declared("Plugin-Id").isEmpty();
    }

    String id() {
        return hasId() ? declared("Plugin-Id") : String.valueOf(path.getFileName());
    }

    String version() {
        return declared("Plugin-Version");
    }

    List<PluginDependency> dependencies() {
        return Arrays.stream(declared("Plugin-Dependencies").split(","))
                .filter(text -> !text.isBlank())
                .map(text -> new PluginDependency(text.strip()))
                .toList();
    }

    /** Returns a field of the manifest, or an empty string. */
    String declared(String name) {
        return Objects.requireNonNullElse(manifest.getValue(name), "").strip();
    }
}
