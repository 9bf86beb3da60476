package org.superpose.testkit.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** What this project's tests need from outside the clone. A test that lacks it is skipped, but fails in CI. */
public final class Prerequisites {
    private Prerequisites() {}

    /** Returns the root of the clone. */
    public static Path root() {
        return Path.of(System.getProperty("superpose.root", "."))
                .toAbsolutePath()
                .normalize();
    }

    /** Returns a file or folder under {@code shared/}, which lies beside the clone, such as {@code data}. */
    public static Path shared(String path) {
        Path found = root().resolveSibling("shared").resolve(path);
        require(Files.exists(found), found + " is missing");
        return found;
    }

    /** Returns a program on the search path, such as {@code python3}. */
    public static Path program(String name) {
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    /** Skips the test, or fails it where {@code SUPERPOSE_STRICT_TESTS} is set, unless this holds. */
    public static void require(boolean holds, String lack) {
        if (!holds && System.getenv("SUPERPOSE_STRICT_TESTS") != null) {
            throw new AssertionError(lack);
        }
        Assumptions.assumeTrue(holds, lack);
    }
}
