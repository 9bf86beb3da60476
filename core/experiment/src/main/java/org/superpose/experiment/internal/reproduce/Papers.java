package org.superpose.experiment.internal.reproduce;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.api.InputException;
import org.superpose.api.text.TextFile;
import org.superpose.internal.run.Failures;

/** Finds the papers that plugins ship: each is {@code ID.yaml} and {@code ID.tsv} in one folder of the jar. */
public final class Papers {
    private static final String FOLDER = "META-INF/superpose/papers";
    private static final String PLANS = ".yaml";
    private static final String TABLES = ".tsv";

    private Papers() {}

    private interface Reading<T> {
        T of(Path papers) throws IOException;
    }

    /**
     * Reads one paper and no other, so that a faulty one harms only itself.
     *
     * @throws InputException if no plugin or several ship it, or its files cannot be used
     */
    public static Paper find(Catalog catalog, String id) {
        Map<String, List<Path>> origins = new TreeMap<>();
        for (Plugin plugin : catalog.plugins()) {
            if (plugin.skipped().isEmpty() && Files.exists(plugin.origin())) {
                inside(plugin.origin(), Papers::ids)
                        .forEach(found -> origins.computeIfAbsent(found, key -> new ArrayList<>())
                                .add(plugin.origin()));
            }
        }
        List<Path> holders = origins.get(id);
        if (holders == null) {
            throw InputException.unknown("paper", id, origins.keySet());
        }
        if (holders.size() > 1) {
            throw new InputException("several plugins ship the paper '" + id + "': " + holders + ". Remove one.");
        }
        Path origin = holders.get(0);
        return inside(
                origin,
                papers -> PaperReader.read(id, text(origin, papers, id + PLANS), text(origin, papers, id + TABLES)));
    }

    private static <T> T inside(Path origin, Reading<T> reading) {
        try {
            if (Files.isDirectory(origin)) {
                return reading.of(origin.resolve(FOLDER));
            }
            try (FileSystem jar = FileSystems.newFileSystem(origin)) {
                return reading.of(jar.getPath(FOLDER));
            }
        } catch (IOException e) {
            throw new InputException(origin + " cannot be read: " + Failures.describe(e), e);
        }
    }

    private static List<String> ids(Path papers) throws IOException {
        if (!Files.isDirectory(papers)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(papers)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(PLANS))
                    .map(name -> name.substring(0, name.length() - PLANS.length()))
                    .toList();
        }
    }

    private static TextFile text(Path origin, Path papers, String name) throws IOException {
        if (!Files.isRegularFile(papers.resolve(name))) {
            throw new InputException(origin + " lacks " + FOLDER + "/" + name + ".");
        }
        try (InputStream in = Files.newInputStream(papers.resolve(name))) {
            return TextFile.read(name + " in " + origin, in);
        }
    }
}
