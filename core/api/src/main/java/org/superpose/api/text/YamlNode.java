package org.superpose.api.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;

/**
 * A map, a list or a single value of a user's YAML file. Every accessor throws an {@link InputException} with the file,
 * line and column if the node is not what was asked for. Immutable.
 *
 * <pre>{@code
 * YamlNode plan = YamlNode.read(path).requireFormat(1).allowOnly("format", "runs", "problems");
 * long runs = plan.find("runs").map(YamlNode::wholeNumber).orElse(30L);
 * List<String> problems = plan.get("problems").items().stream().map(YamlNode::text).toList();
 * }</pre>
 *
 * <p>Aliases and merge keys ({@code <<}) are resolved. A value has no type until it is asked for one, so {@code no} and
 * {@code 1.10} stay the text that was written. Refused are a repeated key, a tag, a second document, more than 50 levels
 * of nesting, and more than 4 million characters, also once aliases are written out. A tab within a line reads as a
 * space.
 */
public final class YamlNode {
    private static final Set<String> NOTHING = Set.of("", "~", "null");
    private static final int LONGEST_QUOTED = 60;

    /** What a node holds. */
    sealed interface Content {}

    record Scalar(String text, boolean quoted) implements Content {}

    record Items(List<YamlNode> items) implements Content {}

    record Entries(Map<String, YamlNode> keys, Map<String, YamlNode> values) implements Content {}

    private final Place place;
    private final String label;
    private final Content content;

    /** The label is what errors call the node, such as {@code 'runs'}. */
    YamlNode(Place place, String label, Content content) {
        this.place = place;
        this.label = label;
        this.content = content;
    }

    /** Reads a file in any encoding that {@link TextFile} knows. */
    public static YamlNode read(Path path) {
        return parse(TextFile.read(path));
    }

    /** Returns the root of a document. One with nothing in it is refused. */
    public static YamlNode parse(TextFile file) {
        return new YamlReader(file).read();
    }

    public boolean isMap() {
        return content instanceof Entries;
    }

    public boolean isList() {
        return content instanceof Items;
    }

    /** Tells whether it is a single value that reads as a number and is not in quotes. */
    public boolean isNumber() {
        return content instanceof Scalar scalar
                && !scalar.quoted()
                && Numbers.parse(scalar.text()).isPresent();
    }

    /** Returns a map's values by key, in the file's order. A value that was left out is an empty map. */
    public Map<String, YamlNode> entries() {
        return asEntries().values();
    }

    /** Returns the value of a key that a map must have. */
    public YamlNode get(String key) {
        return find(key).orElseThrow(() -> error(label + " needs the key '" + key + "'."));
    }

    /** Returns the value of a key that a map may have. */
    public Optional<YamlNode> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    /** Returns which of these words a key of a map has; the first, if the key is not there. */
    public String choice(String key, String... words) {
        String word = find(key).map(YamlNode::text).orElse(words[0]);
        if (!List.of(words).contains(word)) {
            throw get(key).error(InputException.unknown(key, shortened(word), List.of(words))
                    .getMessage());
        }
        return word;
    }

    /** Refuses any other key of a map, suggesting the nearest of these, and returns this node. */
    public YamlNode allowOnly(String... keys) {
        List<String> known = List.of(keys);
        for (String key : entries().keySet()) {
            if (!known.contains(key)) {
                throw keyError(
                        key,
                        InputException.unknown("key", shortened(key), known).getMessage());
            }
        }
        return this;
    }

    /** Refuses a map whose optional {@code format} is not from 1 to the newest that is known, and returns this node. */
    public YamlNode requireFormat(int newest) {
        find("format").ifPresent(format -> {
            if (format.wholeNumber() > newest) {
                throw format.error(
                        "format " + format.text() + " needs a newer Superpose; this one reads format " + newest + ".");
            }
            format.wholeNumber(1, newest);
        });
        return this;
    }

    /** Returns a list's items. A value that was left out is an empty list. */
    public List<YamlNode> items() {
        if (content instanceof Items list) {
            return list.items();
        }
        if (isLeftOut()) {
            return List.of();
        }
        throw mustBe("a list, such as [a, b] or lines that start with '- '");
    }

    /** Returns a single value as it was written, be it a word or a number. */
    public String text() {
        return scalar("a single value");
    }

    /** Returns a finite number. */
    public double number() {
        return Numbers.parse(scalar("a number")).orElseThrow(() -> mustBe("a number"));
    }

    /** Returns a whole number, exactly. {@code 5e4} is one and {@code 2.7} is not. */
    public long wholeNumber() {
        String text = scalar("a whole number");
        if (text.length() > LONGEST_QUOTED || Numbers.parse(text).isEmpty()) {
            throw mustBe("a whole number");
        }
        try {
            return new BigDecimal(text).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw mustBe(Math.abs(number()) < 0x1p63 ? "a whole number" : "a whole number of at most 18 digits");
        }
    }

    /** Returns a whole number from min to max, both included. */
    public long wholeNumber(long min, long max) {
        long value = wholeNumber();
        if (value < min || value > max) {
            throw mustBe(value < min ? "at least " + min : "at most " + max);
        }
        return value;
    }

    /** Returns a length of time, as {@link Durations#parse} reads it. */
    public Duration duration() {
        String expected = "a time above zero, such as 500ms, 30s, 2m or 1.5h";
        return Durations.parse(scalar(expected)).orElseThrow(() -> mustBe(expected));
    }

    /** Returns an error that names the file and where this node starts. */
    public InputException error(String cause) {
        return place.error(cause);
    }

    /** Returns an error that points at a character of {@link #text()}, counted from 0. */
    public InputException errorAt(int offset, String cause) {
        return place.ofCharacter(text(), offset).error(cause);
    }

    /** Returns an error that points at a key of this map. */
    public InputException keyError(String key, String cause) {
        return asEntries().keys().getOrDefault(key, this).error(cause);
    }

    Place place() {
        return place;
    }

    Content content() {
        return content;
    }

    Entries asEntries() {
        if (content instanceof Entries entries) {
            return entries;
        }
        if (isLeftOut()) {
            return new Entries(Map.of(), Map.of());
        }
        throw mustBe("a map of 'key: value' (with a space after the colon)");
    }

    private boolean isLeftOut() {
        return content instanceof Scalar scalar && !scalar.quoted() && NOTHING.contains(scalar.text());
    }

    private String scalar(String expected) {
        if (content instanceof Scalar scalar
                && (scalar.quoted() || !scalar.text().isEmpty())) {
            return scalar.text();
        }
        throw mustBe(expected);
    }

    private InputException mustBe(String expected) {
        String found = isMap() ? "a map" : "a list";
        if (content instanceof Scalar scalar) {
            found = scalar.text().isEmpty() ? "empty" : "'" + shortened(scalar.text()) + "'";
        }
        return error(label + " must be " + expected + ", not " + found + ".");
    }

    static String shortened(String text) {
        return text.length() <= LONGEST_QUOTED ? text : text.substring(0, LONGEST_QUOTED) + "...";
    }
}
