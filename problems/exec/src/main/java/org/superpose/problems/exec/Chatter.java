package org.superpose.problems.exec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The last lines that a program printed beside its answers. Thread-safe. */
final class Chatter {
    private static final int MOST_LINES = 20;
    private static final int LONGEST_LINE = 300;
    private static final Pattern CONTROLS = Pattern.compile("\\e\\[[\\d;]*+m|[\\p{Cc}&&[^\\t]]");

    private final Deque<String> lines = new ArrayDeque<>();

    synchronized void add(String line) {
        if (lines.size() == MOST_LINES) {
            lines.removeFirst();
        }
        lines.addLast(shortened(line));
    }

    /** Returns the lines as an ending for a message; nothing if there are none. */
    synchronized String tail() {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(Chatter::printable)
                        .collect(Collectors.joining("\n  | ", " Its last output:\n  | ", ""));
    }

    /** Returns a line that is short, and cannot steer the user's terminal. */
    static String printable(String line) {
        return CONTROLS.matcher(shortened(line)).replaceAll("");
    }

    private static String shortened(String line) {
        return line.length() <= LONGEST_LINE ? line : line.substring(0, LONGEST_LINE - 3) + "...";
    }
}
