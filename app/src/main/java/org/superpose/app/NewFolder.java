package org.superpose.app;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.superpose.api.InputException;
import org.superpose.internal.Folders;
import org.superpose.internal.run.Failures;

/** A folder that a command fills. It never held a file before, and is left as it was if the command fails. */
final class NewFolder implements AutoCloseable {
    private final Path root;
    private final boolean existed;
    private boolean kept;

    /** Makes the folder, or takes an empty one. */
    NewFolder(Path root) throws IOException {
        this.root = root;
        existed = Files.exists(root, LinkOption.NOFOLLOW_LINKS);
        if (existed && !Files.isDirectory(root)) {
            throw new InputException(root + ": this is a file, not a folder.");
        }
        if (existed && !children().isEmpty()) {
            throw new InputException(root + ": this folder is not empty. Name a new or an empty one.");
        }
        try {
            Files.createDirectories(root.toAbsolutePath());
        } catch (FileSystemException e) {
            throw new InputException(root + ": this folder cannot be made (" + Failures.describe(e) + ").", e);
        }
        if (!Files.isWritable(root)) {
            throw new InputException(root + ": permission denied.");
        }
    }

    private List<Path> children() throws IOException {
        try (Stream<Path> children = Files.list(root)) {
            return children.toList();
        }
    }

    void write(String path, String text) throws IOException {
        Files.writeString(prepared(root.resolve(path)), text);
    }

    /** Copies a file, or a folder with all below it. The copies can be written, also if the originals cannot. */
    void copy(Path source, Path path) throws IOException {
        for (Path file : Folders.files(source)) {
            Path original = source.resolve(file);
            Path copy = Files.write(prepared(root.resolve(path).resolve(file)), Files.readAllBytes(original));
            if (Files.isExecutable(original)) {
                copy.toFile().setExecutable(true, false);
            }
        }
    }

    private static Path prepared(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        return file;
    }

    /** Says that all is written. */
    void keep() {
        kept = true;
    }

    @Override
    public void close() throws IOException {
        if (!kept) {
            for (Path written : existed ? children() : List.of(root)) {
                Folders.delete(written);
            }
        }
    }
}
