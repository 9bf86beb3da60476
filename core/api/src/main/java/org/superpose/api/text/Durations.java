package org.superpose.api.text;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.superpose.api.Numbers;

/** Lengths of time as users write them. */
public final class Durations {
    private static final Pattern AMOUNT_AND_UNIT = Pattern.compile("([\\d.eE+-]++)\\s*+([a-z]*+)");
    private static final Map<String, Double> NANOS_PER_UNIT =
            Map.of("", 1e9, "ms", 1e6, "s", 1e9, "m", 60e9, "min", 60e9, "h", 3_600e9, "d", 86_400e9);

    /** A century: far enough from the end of a {@code long} to be added to a clock's nanoseconds. */
    private static final double MOST_NANOS = 36_525 * 86_400e9;

    private Durations() {}

    /**
     * Reads {@code 500ms}, {@code 30s}, {@code 2m}, {@code 1.5h}, {@code 1d} or a bare number of seconds. Anything else
     * gives an empty result, and so does a time that is not above zero or is longer than a century.
     */
    public static Optional<Duration> parse(String text) {
        Matcher parts = AMOUNT_AND_UNIT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        double nanos = Numbers.parse(parts.group(1)).orElse(0) * NANOS_PER_UNIT.getOrDefault(parts.group(2), 0.0);
        return nanos >= 1 && nanos <= MOST_NANOS ? Optional.of(Duration.ofNanos(Math.round(nanos))) : Optional.empty();
    }
}
