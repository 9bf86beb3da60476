package org.superpose.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Objects;
import org.superpose.api.text.TextFile;

/**
 * Runs a few typical commands, so that the launcher can archive the classes which they load. One that this distribution
 * cannot run does no harm.
 */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] unused) throws IOException {
        String examples = Distribution.current().root().resolve("examples").toString();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        try (InputStream in = Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.txt"))) {
            for (String line : TextFile.read("rehearsal.txt", in).text().lines().toList()) {
                Main.run(
                        nowhere,
                        nowhere,
                        Arrays.stream(line.split(" "))
                                .map(word -> word.replace("{examples}", examples))
                                .toArray(String[]::new));
            }
        }
    }
}
