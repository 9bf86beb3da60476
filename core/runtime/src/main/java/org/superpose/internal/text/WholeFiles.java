package org.superpose.internal.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.superpose.api.InputException;

/** Writes files so that each appears whole or not at all. */
public final class WholeFiles {
    private WholeFiles() {}

    /** Writes UTF-8 text. */
    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        writeThrough(file, place -> Files.write(place, bytes));
    }

    /** Writes UTF-8 text that may be too long to hold in memory. */
    public static void write(Path file, Stream<String> parts) throws IOException {
        writeThrough(file, place -> {
            try (Writer out =
                    new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(place), StandardCharsets.UTF_8))) {
                for (Iterator<String> next = parts.iterator(); next.hasNext(); ) {
                    out.write(next.next());
                }
            }
        });
    }

    private interface Content {
        void writeTo(Path place) throws IOException;
    }

    private static void writeThrough(Path file, Content content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            content.writeTo(file); // A pipe or a device must not be replaced.
            return;
        }
        replace(Files.exists(file) ? file.toRealPath() : file, content);
    }

    /** Puts a new file in the place of whatever has this name, also of a link. */
    public static void replace(Path target, byte[] bytes) throws IOException {
        replace(target, place -> Files.write(place, bytes));
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            content.writeTo(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Refuses a place that cannot be written, so that no work is spent on a file that would be lost. */
    public static void requireWritable(Path file) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(file + ": the folder " + folder + " does not exist.");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(file + ": permission denied.");
        }
    }
}
