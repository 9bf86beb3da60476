package org.superpose.internal;

import java.nio.file.Path;
import java.util.Optional;

/** The user's folders, as the environment names them. */
public final class Homes {
    private Homes() {}

    public static Path home() {
        return variable("SUPERPOSE_HOME")
                .orElseGet(() -> variable("HOME")
                        .orElseGet(() -> Path.of(System.getProperty("user.home")))
                        .resolve(".superpose"));
    }

    public static Path pluginFolder() {
        return home().resolve("plugins");
    }

    public static Path dataFolder() {
        return variable("SUPERPOSE_DATA").orElseGet(() -> home().resolve("data"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
