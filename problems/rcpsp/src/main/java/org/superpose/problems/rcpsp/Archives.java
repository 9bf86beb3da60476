package org.superpose.problems.rcpsp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.superpose.api.InputException;
import org.superpose.api.text.TextFile;

/** Reads an instance straight from a zip archive. Nothing is unpacked. */
final class Archives {
    private Archives() {}

    static boolean isArchive(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** Reads the file of this name, in any letter case and whichever folder. */
    static TextFile named(Path archive, String name) {
        return read(
                archive,
                name,
                entries -> entries.filter(entry -> fileName(entry).equalsIgnoreCase(name)));
    }

    /** Reads the file at this place in the archive, from 1. */
    static TextFile numbered(Path archive, int number) {
        return read(archive, "file #" + number, entries -> entries.skip(number - 1L));
    }

    private static TextFile read(Path archive, String wanted, UnaryOperator<Stream<? extends ZipEntry>> choice) {
        try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = choice.apply(zip.stream()
                            .filter(file ->
                                    !file.isDirectory() && !fileName(file).startsWith(".")))
                    .findFirst()
                    .orElseThrow(() -> new InputException(archive + ": the archive holds no " + wanted + "."));
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                TextFile file = TextFile.read(archive + "!" + entry.getName().replaceAll("\\p{Cc}", "?"), in);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw file.error("the checksum is wrong, so the archive is damaged.");
                }
                return file;
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(archive + ": cannot be read as a zip archive: " + e.getMessage(), e);
        }
    }

    private static String fileName(ZipEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }
}
