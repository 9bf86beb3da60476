package org.superpose.api.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a point means in the user's own terms. A problem that gives none has its variables or elements listed. Immutable.
 */
public final class Answer {
    private static final Answer EMPTY = new Answer(Map.of(), Map.of(), null, null);

    private final Map<String, String> lines;
    private final Map<String, Object> details;
    private final @Nullable Table table;
    private final @Nullable Timeline timeline;

    private Answer(
            Map<String, String> lines,
            Map<String, Object> details,
            @Nullable Table table,
            @Nullable Timeline timeline) {
        this.lines = lines;
        this.details = details;
        this.table = table;
        this.timeline = timeline;
    }

    public static Answer empty() {
        return EMPTY;
    }

    /** Returns a copy with a line for the terminal, such as "job order" and "3 1 2". Without lines the table is shown. */
    public Answer withLine(String label, String text) {
        return new Answer(plus(lines, label, text), details, table, timeline);
    }

    /** Returns a copy with an entry of the JSON {@code details}: a number, string, boolean, array, list or map. */
    public Answer withDetail(String name, Object value) {
        return new Answer(lines, plus(details, name, value), table, timeline);
    }

    /** Returns a copy with the table that is saved as a spreadsheet. */
    public Answer withTable(Table value) {
        return new Answer(lines, details, value, timeline);
    }

    /** Returns a copy with a schedule that a report draws. */
    public Answer withTimeline(Timeline value) {
        return new Answer(lines, details, table, value);
    }

    public Map<String, String> lines() {
        return lines;
    }

    public Map<String, Object> details() {
        return details;
    }

    public Optional<Table> table() {
        return Optional.ofNullable(table);
    }

    public Optional<Timeline> timeline() {
        return Optional.ofNullable(timeline);
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> larger = new LinkedHashMap<>(map);
        larger.put(key, value);
        return Collections.unmodifiableMap(larger);
    }
}
