package org.superpose.experiment.internal.remote;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** Lists the jars and folders that this host runs from. */
final class HostClassPath {
    private HostClassPath() {}

    static Set<Path> entries() throws IOException {
        ClassLoader loader = Objects.requireNonNull(HostClassPath.class.getClassLoader());
        Set<Path> entries = new LinkedHashSet<>();
        if (loader.equals(ClassLoader.getSystemClassLoader())) {
            Splitter.on(File.pathSeparatorChar)
                    .omitEmptyStrings()
                    .split(System.getProperty("java.class.path"))
                    .forEach(entry -> entries.add(Path.of(entry)));
        }
        // The property lacks the jars that a manifest's Class-Path or an application's own loader adds.
        for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
            if (manifest.openConnection() instanceof JarURLConnection jar
                    && jar.getJarFileURL().getProtocol().equals("file")) {
                entries.add(Path.of(URI.create(jar.getJarFileURL().toString())));
            }
        }
        return entries.stream()
                .filter(Files::exists)
                .map(entry -> entry.toAbsolutePath().normalize())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
