package org.superpose.api.problem;

import java.net.URI;
import java.util.List;

/**
 * Public data that users download to their data folder.
 *
 * @param id its name in {@code data fetch}
 * @param credit what it is and whose it is, in a line
 * @param downloads where its files are published
 */
public record DataSet(String id, String credit, List<Download> downloads) {
    public DataSet {
        downloads = List.copyOf(downloads);
    }

    /**
     * One address.
     *
     * @param url where it is published
     * @param sha256 the digest of what the address serves, in hexadecimal
     * @param path where it goes in the data folder: a file, or a folder (ending in a slash) for an unpacked archive
     * @param folderInArchive the folder of a zip archive whose files are wanted; empty if the download is kept as it is
     */
    public record Download(URI url, String sha256, String path, String folderInArchive) {}
}
