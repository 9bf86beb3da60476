package org.superpose.internal.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads zip archives. */
final class Archives {
    private Archives() {}

    /** Returns the files under a folder of the archive, by their names within that folder. */
    static SortedMap<String, byte[]> filesUnder(String folder, byte[] zip) throws FetchException {
        String prefix = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
        SortedMap<String, byte[]> files = new TreeMap<>();
        int room = Downloader.MOST_BYTES;
        // Old archives have names in a code page, which UTF-8 would refuse.
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = entry.getName().replace('\\', '/');
                if (name.startsWith(prefix) && !name.endsWith("/")) {
                    byte[] bytes = in.readNBytes(room + 1);
                    room -= bytes.length;
                    if (room < 0) {
                        throw new FetchException(
                                "the archive unpacks to more than " + (Downloader.MOST_BYTES >> 20) + " MB.");
                    }
                    files.put(name.substring(prefix.length()), bytes);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new FetchException("the archive is damaged: " + e.getMessage(), e);
        }
        if (files.isEmpty()) {
            throw new FetchException("it is no zip archive with files in '" + folder + "'.");
        }
        return files;
    }
}
