package org.superpose.internal.host;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.DefaultVersionManager;
import org.superpose.internal.setup.Defaults;

/** Holds versions to PF4J's ranges. It keeps its verdicts, since most plugins ask the same and parsing is slow. */
final class Versions {
    private static final Pattern VERSION = Pattern.compile("(\\d+)(?:\\.(\\d+))?(?:\\.(\\d+))?.*");

    private final Map<String, Optional<Boolean>> verdicts = new HashMap<>();

    boolean isRange(String range) {
        return verdict(Defaults.version(), range).isPresent();
    }

    /** A qualifier such as -SNAPSHOT is ignored. */
    boolean satisfies(String version, String range) {
        return verdict(version, range).orElse(false);
    }

    private Optional<Boolean> verdict(String version, String range) {
        if (range.isEmpty() || range.equals("*")) {
            return Optional.of(true);
        }
        return verdicts.computeIfAbsent(version + " " + range, key -> check(version, range.replace("-SNAPSHOT", "")));
    }

    /** Returns nothing if either cannot be read. */
    private static Optional<Boolean> check(String version, String range) {
        Matcher parts = VERSION.matcher(version);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String plain = String.join(
                ".", parts.group(1), Objects.toString(parts.group(2), "0"), Objects.toString(parts.group(3), "0"));
        try {
            return Optional.of(new DefaultVersionManager().checkVersionConstraint(plain, range));
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }
}
