package org.superpose.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A setting of an extension, declared once. Validation, {@code describe}, the manual and the values recorded in a result
 * all come from this declaration. Immutable.
 *
 * <pre>{@code
 * static final Parameter<Double> RATE = Parameter.real("rate", 0.9, "cooling factor").above(0).atMost(1);
 * double rate = run.parameters().get(RATE);
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** What kind of value a parameter takes. */
    public enum Type {
        REAL,
        INTEGER,
        FLAG,
        CHOICE,
        TEXT,
        /** Ids of move operators. The user sets their parameters as {@code id.name}. */
        MOVES,
        /** Ids of algorithms, all of which are needed. The user sets their parameters as {@code id.name}. */
        ALGORITHMS,
        /** As {@link #ALGORITHMS}, but of the default ids any one that is installed will do. */
        AVAILABLE_ALGORITHMS
    }

    /** How values are written, and the reader that gives nothing for other text. */
    private record Syntax<T>(Type type, String text, Function<String, Optional<T>> reader) {}

    private final String name;
    private final String meaning;
    private final Syntax<T> syntax;
    private final @Nullable T defaultValue;
    private final Range range;

    private Parameter(String name, String meaning, Syntax<T> syntax, @Nullable T defaultValue, Range range) {
        this.name = name;
        this.meaning = meaning;
        this.syntax = syntax;
        this.defaultValue = defaultValue;
        this.range = range;
        if (defaultValue instanceof Number number && !range.contains(number.doubleValue())) {
            throw new IllegalArgumentException("the default of " + name + " is not " + range.text());
        }
    }

    private static <T> Parameter<T> of(String name, String meaning, Syntax<T> syntax) {
        return new Parameter<>(name, meaning, syntax, null, Range.ALL);
    }

    /** Declares a finite number. */
    public static Parameter<Double> real(String name, double defaultValue, String meaning) {
        return real(name, meaning).withDefault(defaultValue);
    }

    /** Declares a finite number that may be left unset; the meaning says what happens then. */
    public static Parameter<Double> real(String name, String meaning) {
        return of(name, meaning, new Syntax<>(Type.REAL, "a number", Parameter::readReal));
    }

    /** Declares a whole number. */
    public static Parameter<Integer> integer(String name, int defaultValue, String meaning) {
        return integer(name, meaning).withDefault(defaultValue);
    }

    /** Declares a whole number that may be left unset; the meaning says what happens then. */
    public static Parameter<Integer> integer(String name, String meaning) {
        return of(name, meaning, new Syntax<>(Type.INTEGER, "a whole number", Parameter::readInteger));
    }

    /** Declares a switch. */
    public static Parameter<Boolean> flag(String name, boolean defaultValue, String meaning) {
        return of(name, meaning, new Syntax<>(Type.FLAG, "true or false", Parameter::readFlag))
                .withDefault(defaultValue);
    }

    /** Declares a choice among an enum's constants. Users write {@code NOT_WORSE} as {@code not-worse}. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, E defaultValue, String meaning) {
        return choice(name, defaultValue.getDeclaringClass(), meaning).withDefault(defaultValue);
    }

    /** Declares a choice that may be left unset; the meaning says what happens then. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> choices, String meaning) {
        Map<String, E> byWord = new LinkedHashMap<>();
        EnumSet.allOf(choices).forEach(choice -> byWord.put(word(choice), choice));
        String text = "one of " + String.join(", ", byWord.keySet());
        return of(
                name,
                meaning,
                new Syntax<E>(
                        Type.CHOICE, text, word -> Optional.ofNullable(byWord.get(word.toLowerCase(Locale.ROOT)))));
    }

    /** Declares free text that may be left unset. */
    public static Parameter<String> text(String name, String meaning) {
        return of(name, meaning, new Syntax<>(Type.TEXT, "text", Optional::of));
    }

    /**
     * Declares move operators by id. The default may name moves of several spaces: a run keeps those that suit its own.
     * Unknown ids are refused before the run.
     */
    public static Parameter<List<String>> moves(String name, List<String> defaultIds, String meaning) {
        return ids(name, meaning, Type.MOVES, "move ids").withDefault(List.copyOf(defaultIds));
    }

    /** Declares a coalition's members by id. One that is unknown or cannot search the space is refused before the run. */
    public static Parameter<List<String>> algorithms(String name, List<String> defaultIds, String meaning) {
        return ids(name, meaning, Type.ALGORITHMS, "algorithm ids").withDefault(List.copyOf(defaultIds));
    }

    /** As {@link #algorithms}, but a run keeps those of the default ids that are installed and can search its space. */
    public static Parameter<List<String>> availableAlgorithms(String name, List<String> defaultIds, String meaning) {
        return ids(name, meaning, Type.AVAILABLE_ALGORITHMS, "algorithm ids").withDefault(List.copyOf(defaultIds));
    }

    private static Parameter<List<String>> ids(String name, String meaning, Type type, String what) {
        return of(name, meaning, new Syntax<>(type, what + ", separated by commas", Parameter::readIds));
    }

    /** Returns a copy with this default. */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, meaning, syntax, value, range);
    }

    /** Returns a copy that refuses numbers below the limit. */
    public Parameter<T> atLeast(double limit) {
        return within(range.from(limit, true));
    }

    /** Returns a copy that refuses the limit and numbers below it. */
    public Parameter<T> above(double limit) {
        return within(range.from(limit, false));
    }

    /** Returns a copy that refuses numbers above the limit. */
    public Parameter<T> atMost(double limit) {
        return within(range.to(limit, true));
    }

    /** Returns a copy that refuses the limit and numbers above it. */
    public Parameter<T> below(double limit) {
        return within(range.to(limit, false));
    }

    private Parameter<T> within(Range narrower) {
        return new Parameter<>(name, meaning, syntax, defaultValue, narrower);
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    public Type type() {
        return syntax.type();
    }

    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns the default as a user would type it. */
    public Optional<String> defaultText() {
        return defaultValue().map(Parameter::textOf);
    }

    /** Says in words which values it takes, such as "a number in (0, 1]". */
    public String accepts() {
        String limits = range.text();
        return limits.isEmpty() ? syntax.text() : syntax.text() + (limits.startsWith("at") ? ", " : " ") + limits;
    }

    @Override
    public String toString() {
        return name;
    }

    Optional<T> read(String text) {
        return syntax.reader()
                .apply(text.strip())
                .filter(value -> !(value instanceof Number number) || range.contains(number.doubleValue()));
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String textOf(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Parameter::textOf).collect(Collectors.joining(","));
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        return value instanceof Enum<?> choice ? word(choice) : value.toString();
    }

    private static Optional<Double> readReal(String text) {
        return Numbers.parse(text).stream().boxed().findAny();
    }

    private static Optional<Integer> readInteger(String text) {
        return readReal(text).filter(value -> value == value.intValue()).map(Double::intValue);
    }

    private static Optional<Boolean> readFlag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    private static Optional<List<String>> readIds(String text) {
        List<String> ids = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        return ids.contains("") ? Optional.empty() : Optional.of(ids);
    }
}
