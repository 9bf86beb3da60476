package org.superpose.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.superpose.api.InputException;
import org.superpose.internal.run.Failures;

/** SHA-256 in hexadecimal. */
public final class Digests {
    private Digests() {}

    public static String ofText(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns the digest of a file's bytes, or of all files under a folder. */
    public static String of(Path path) {
        MessageDigest digest = sha256();
        try (Stream<Path> found = Files.walk(path, FileVisitOption.FOLLOW_LINKS);
                OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            for (Path file : found.filter(Files::isRegularFile).sorted().toList()) {
                Files.copy(file, sink);
            }
        } catch (IOException e) {
            throw new InputException(path + ": cannot be read: " + Failures.describe(e), e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
