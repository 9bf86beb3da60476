package org.superpose.internal.host;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;
import org.superpose.internal.run.Failures;

/** Lists the places that may hold plugins, in an order that file times have no say in. */
public final class Sources {
    /** The file in a distribution's plugin folder that names the jars which came with it. */
    public static final String BUNDLED_LIST = "bundled.txt";

    private Sources() {}

    static List<Source> find(List<Path> folders, @Nullable ClassLoader classPath) {
        try {
            List<Source> sources = new ArrayList<>(classPath == null ? List.of() : onClassPath(classPath));
            Set<Path> seen = new HashSet<>();
            for (int rank = folders.size(); rank > 0; rank--) {
                for (Source source : at(folders.get(rank - 1), rank)) {
                    Path jar = source.path();
                    if (seen.add(Files.exists(jar) ? jar.toRealPath() : jar)) {
                        sources.add(source);
                    }
                }
            }
            return sources;
        } catch (IOException e) {
            throw new InputException("the plugins cannot be listed: " + Failures.describe(e), e);
        }
    }

    private static List<Source> at(Path place, int rank) throws IOException {
        if (Files.isDirectory(place)) {
            return inFolder(place, rank);
        }
        if (Files.isRegularFile(place) && isJar(place)) {
            return List.of(Source.read(place.toAbsolutePath(), rank, false));
        }
        throw new InputException("the plugin folder " + place + " does not exist, or is neither a folder nor a jar.");
    }

    private static List<Source> inFolder(Path folder, int rank) throws IOException {
        Path list = folder.resolve(BUNDLED_LIST);
        List<String> bundled = Files.isRegularFile(list) ? Files.readAllLines(list) : List.of();
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Sources::isJar)
                    .sorted()
                    .map(jar -> Source.read(
                            jar.toAbsolutePath(), rank, bundled.contains(String.valueOf(jar.getFileName()))))
                    .toList();
        }
    }

    /** Hidden files are left alone: macOS puts a "._" companion beside each file on some disks. */
    public static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".") && !Files.isDirectory(file);
    }

    private static List<Source> onClassPath(ClassLoader loader) throws IOException {
        Set<Source> sources = new LinkedHashSet<>();
        for (URL index : Collections.list(loader.getResources(Source.INDEX))) {
            sources.add(Source.ofIndex(index));
        }
        return sources.stream()
                .filter(source -> source.hasId() || !source.extensionClasses().isEmpty())
                .toList();
    }
}
