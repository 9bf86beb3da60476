package org.superpose.testkit.internal;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.pf4j.processor.ExtensionAnnotationProcessor;
import org.superpose.internal.Folders;

/** Compiles and packs a plugin for a test, as a stranger's build would, faults included. */
public final class PluginJar {
    private static final String IMPORTS = """
            import java.util.*;
            import org.pf4j.Extension;
            import org.superpose.api.*;
            import org.superpose.api.problem.*;
            import org.superpose.api.search.*;
            import org.superpose.api.space.*;
            """;

    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new TreeMap<>();
    private final List<String> classPath = new ArrayList<>(List.of(System.getProperty("java.class.path")));

    /** Begins a jar that declares nothing. */
    public PluginJar() {
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    }

    /** Begins a plugin in version 1.0.0. */
    public static PluginJar of(String id) {
        return new PluginJar().declaring("Plugin-Id", id).declaring("Plugin-Version", "1.0.0");
    }

    /** Returns the source of a sound random search. Its class is {@code Search}, and also has the given members. */
    public static String algorithm(String id, String members) {
        return algorithm(id, members, "run.randomize(solution); run.evaluate(solution);");
    }

    /** Returns the source of an algorithm that repeats the given step on its {@code solution}. */
    public static String algorithm(String id, String members, String step) {
        return """
                @Extension class Search implements Algorithm {
                    %s
                    public Description description() { return Description.of("%s", toString()); }
                    public void search(Run run) {
                        Solution solution = run.firstSolution();
                        while (run.isActive()) { %s }
                    }
                }
                """.formatted(members, id, step);
    }

    /** Sets a field of the manifest. */
    public PluginJar declaring(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    /** Lets later sources use the classes of another jar, which is not bundled. */
    public PluginJar against(Path jar) {
        classPath.add(jar.toString());
        return this;
    }

    /** Adds the classes of one source file, which sees the API and {@code java.util} without imports. */
    public PluginJar compiling(String packageName, String source) throws IOException {
        JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Test.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return "package " + packageName + ";\n" + IMPORTS + source;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
        Path classes = Files.createTempDirectory("superpose-classes");
        try {
            List<String> options = List.of("-d", classes.toString(), "-cp", String.join(File.pathSeparator, classPath));
            StringWriter messages = new StringWriter();
            var task = ToolProvider.getSystemJavaCompiler().getTask(messages, null, null, options, null, List.of(file));
            task.setProcessors(List.of(new ExtensionAnnotationProcessor()));
            Check.require(task.call(), messages::toString);
            return bundling(classes, "");
        } finally {
            Folders.delete(classes);
        }
    }

    /** Adds those files of a jar or a folder whose names begin with the prefix. */
    public PluginJar bundling(Path jarOrFolder, String prefix) throws IOException {
        if (Files.isRegularFile(jarOrFolder)) {
            try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
                return bundling(jar.getPath("/"), prefix);
            }
        }
        for (Path file : Folders.files(jarOrFolder)) {
            String name = file.toString().replace('\\', '/');
            if (name.startsWith(prefix)) {
                entries.put(name, Files.readAllBytes(jarOrFolder.resolve(file)));
            }
        }
        return this;
    }

    public PluginJar without(String entry) {
        Objects.requireNonNull(entries.remove(entry), entry);
        return this;
    }

    /** Lets a test damage an entry. */
    public PluginJar changing(String entry, Consumer<byte[]> change) {
        change.accept(Objects.requireNonNull(entries.get(entry), entry));
        return this;
    }

    /** Writes the jar, and its folder if need be, and returns its path. */
    public Path writeTo(Path jar) throws IOException {
        Files.createDirectories(Objects.requireNonNull(jar.getParent()));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }
}
