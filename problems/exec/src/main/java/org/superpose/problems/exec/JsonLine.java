package org.superpose.problems.exec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a line that is one JSON object. Programs write NaN, Infinity and None where a JSON library would refuse them, so
 * numbers are those of {@link PrintedNumbers}. Escapes in strings stay as they are written.
 */
final class JsonLine {
    private static final int MOST_LEVELS = 50;
    private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"");
    private static final Pattern BOOLEAN = Pattern.compile("true|false");

    private final String line;
    private final Matcher matcher;
    private int position;

    private JsonLine(String line) {
        this.line = line;
        this.matcher = STRING.matcher(line);
    }

    /** Returns the members as doubles, strings, booleans, lists and maps; nothing for any other line. */
    static Optional<Map<String, Object>> parse(String line) {
        JsonLine reader = new JsonLine(line);
        try {
            return reader.skip('{')
                    ? Optional.of(reader.members(1)).filter(unused -> reader.position == line.length())
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Map<String, Object> members(int level) {
        Map<String, Object> members = new HashMap<>();
        sequence('}', () -> {
            require(take(STRING));
            String key = matcher.group(1);
            require(skip(':'));
            members.put(key, value(level));
        });
        return members;
    }

    private Object value(int level) {
        require(level < MOST_LEVELS);
        if (skip('{')) {
            return members(level + 1);
        }
        if (skip('[')) {
            List<Object> items = new ArrayList<>();
            sequence(']', () -> items.add(value(level + 1)));
            return items;
        }
        if (take(PrintedNumbers.NUMBER)) {
            return PrintedNumbers.valueOf(matcher);
        }
        if (take(STRING)) {
            return matcher.group(1);
        }
        require(take(BOOLEAN));
        return Boolean.valueOf(matcher.group());
    }

    private void sequence(char closer, Runnable item) {
        if (!skip(closer)) {
            do {
                item.run();
            } while (skip(','));
            require(skip(closer));
        }
    }

    private boolean skip(char symbol) {
        skipBlanks();
        boolean found = position < line.length() && line.charAt(position) == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private boolean take(Pattern pattern) {
        skipBlanks();
        boolean found =
                matcher.usePattern(pattern).region(position, line.length()).lookingAt();
        position = found ? matcher.end() : position;
        return found;
    }

    private void skipBlanks() {
        while (position < line.length() && Character.isWhitespace(line.charAt(position))) {
            position++;
        }
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("not JSON");
        }
    }
}
