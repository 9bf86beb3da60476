package org.superpose.app;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.superpose.api.text.TextFile;

/** The folder that this program runs from, with {@code bin}, {@code lib} and {@code plugins}. */
record Distribution(Path root) {
    static final String SETTINGS = "superpose.properties";

    static Distribution current() {
        String named = System.getProperty("superpose.distribution");
        if (named != null) {
            return new Distribution(Path.of(named));
        }
        try {
            Path jar = Path.of(Distribution.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Distribution(jar.resolve("../..").normalize());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("the program's own jar cannot be found", e);
        }
    }

    Path pluginFolder() {
        return root.resolve("plugins");
    }

    /** Returns the algorithm that this distribution prefers to the project's default. */
    Optional<String> defaultAlgorithm() {
        Path file = root.resolve(SETTINGS);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Properties settings = new Properties();
        try {
            settings.load(new StringReader(TextFile.read(file).text()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.ofNullable(settings.getProperty("algorithm")).map(String::strip);
    }
}
