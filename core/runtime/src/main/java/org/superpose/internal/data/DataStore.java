package org.superpose.internal.data;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.superpose.api.problem.DataSet.Download;
import org.superpose.internal.text.WholeFiles;

/** The data folder: what it holds of a download, and how a download is put there. */
public final class DataStore {
    /** Written last into an unpacked folder: the archive's digest, then each file's, as {@code sha256sum} prints them. */
    private static final String RECEIPT = ".fetched";

    private final Path root;

    public DataStore(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    /** Tells whether something lies in a download's place, be it fetched or put there by hand. */
    public boolean has(Download download) {
        Path place = root.resolve(download.path());
        if (!isUnpacked(download)) {
            return Files.isRegularFile(place);
        }
        String[] names = place.toFile().list();
        return names != null && names.length > 0;
    }

    /** Tells whether a download's place holds the very bytes that fetching it would put there. */
    public boolean isIntact(Download download) {
        Path place = root.resolve(download.path());
        try {
            if (!isUnpacked(download)) {
                return matches(place, download.sha256());
            }
            List<String> receipt = Files.readAllLines(place.resolve(RECEIPT));
            for (String line : receipt.subList(Math.min(1, receipt.size()), receipt.size())) {
                String[] digestAndName = line.split(" {2}", 2);
                if (digestAndName.length < 2 || !matches(place.resolve(digestAndName[1]), digestAndName[0])) {
                    return false;
                }
            }
            return receipt.size() > 1 && receipt.get(0).equalsIgnoreCase(download.sha256());
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    /** Downloads from this address, checks the digest, and only then writes. */
    public void fetch(Download download, URI address, Downloader downloader, Transfer transfer)
            throws FetchException, InterruptedException {
        Path place = inside(root, download.path());
        byte[] bytes = downloader.get(address, transfer);
        String digest = sha256(bytes);
        if (!digest.equalsIgnoreCase(download.sha256())) {
            throw new FetchException(
                    "its SHA-256 is " + digest + " instead of " + download.sha256() + ", so nothing was saved.");
        }
        if (isUnpacked(download)) {
            unpack(Archives.filesUnder(download.folderInArchive(), bytes), place, digest);
        } else {
            write(place, bytes);
        }
    }

    private static void unpack(SortedMap<String, byte[]> files, Path folder, String digest) throws FetchException {
        Map<Path, byte[]> placed = new LinkedHashMap<>();
        StringBuilder receipt = new StringBuilder(digest + "\n");
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            placed.put(inside(folder, file.getKey()), file.getValue());
            receipt.append(sha256(file.getValue()) + "  " + file.getKey() + "\n");
        }
        placed.put(folder.resolve(RECEIPT), receipt.toString().getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<Path, byte[]> file : placed.entrySet()) {
            write(file.getKey(), file.getValue());
        }
    }

    private static Path inside(Path folder, String name) throws FetchException {
        try {
            Path path = folder.resolve(name).normalize();
            if (!path.startsWith(folder) || path.equals(folder)) {
                throw new FetchException("'" + name + "' would lie outside " + folder + ", so nothing was saved.");
            }
            return path;
        } catch (InvalidPathException e) {
            throw new FetchException("'" + name + "' cannot be a file's name here, so nothing was saved.", e);
        }
    }

    private static void write(Path file, byte[] bytes) throws FetchException {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            WholeFiles.write(file, bytes);
        } catch (AccessDeniedException e) {
            throw new FetchException("cannot write " + file + ": permission denied.", e);
        } catch (IOException e) {
            throw new FetchException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    private static boolean isUnpacked(Download download) {
        return download.path().endsWith("/");
    }

    private static boolean matches(Path file, String digest) throws IOException {
        return Files.size(file) <= Downloader.MOST_BYTES
                && sha256(Files.readAllBytes(file)).equalsIgnoreCase(digest);
    }

    private static String sha256(byte[] bytes) {
        return Hashing.sha256().hashBytes(bytes).toString();
    }
}
