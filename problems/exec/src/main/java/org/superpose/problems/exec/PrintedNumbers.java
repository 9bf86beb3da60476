package org.superpose.problems.exec;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers as programs print them, Fortran's {@code 1.5D+03} included. A word that means failure reads as NaN. */
final class PrintedNumbers {
    private static final String DIGITS = "[+-]?+(?:\\d++(?:\\.\\d*+)?+|\\.\\d++)(?:[ed][+-]?+\\d++)?+";
    private static final String FAILURE = "[+-]?+(?:nan(?:\\(\\w*+\\))?+|inf(?:inity)?+|none|null)(?!\\w)";
    static final Pattern NUMBER = Pattern.compile("(" + DIGITS + ")|" + FAILURE, Pattern.CASE_INSENSITIVE);

    /** The digits of {@code x1}, {@code kg/m3} and {@code m^2} are part of a word. */
    private static final Pattern IN_TEXT =
            Pattern.compile("(?<![\\p{L}\\d_^])(?<!\\d\\.)(?:" + NUMBER.pattern() + ")", Pattern.CASE_INSENSITIVE);

    private PrintedNumbers() {}

    static Optional<Double> parse(String text) {
        Matcher matcher = NUMBER.matcher(text);
        return matcher.matches() ? Optional.of(valueOf(matcher)) : Optional.empty();
    }

    static Stream<Double> findAll(String line) {
        return IN_TEXT.matcher(line).results().map(PrintedNumbers::valueOf);
    }

    static double valueOf(MatchResult match) {
        String digits = match.group(1);
        return digits == null
                ? Double.NaN
                : Double.parseDouble(digits.replace('d', 'e').replace('D', 'e'));
    }
}
