package org.superpose.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;
import org.superpose.api.space.Variable;
import org.superpose.internal.json.Json;

/** Points as users write and read them: orders count from 1, bits are 0 or 1, and a listed word is that word. */
public final class Points {
    private static final int MOST_VALUES_SHOWN = 20;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\\[\\]]+");

    private Points() {}

    /** Returns the values as numbers and strings. */
    public static List<Object> toPlain(Space space, Point point) {
        return IntStream.range(0, point.size())
                .mapToObj(i -> plainValue(space, point, i))
                .toList();
    }

    private static Object plainValue(Space space, Point point, int i) {
        if (space instanceof RealSpace real) {
            Variable variable = real.variables().get(i);
            double value = point.reals()[i];
            return variable.words().isEmpty() || !variable.contains(value)
                    ? value
                    : variable.words().get((int) value);
        }
        if (space.kind() == SpaceKind.BINARY) {
            return point.bits()[i] ? 1 : 0;
        }
        return point.order()[i] + 1;
    }

    /** Reads values that are separated by spaces or commas, or a JSON array where words are quoted. */
    public static Point parse(Space space, String text) {
        if (text.indexOf('"') >= 0 && Json.parse(text) instanceof List<?> values) {
            return fromPlain(space, values);
        }
        return fromPlain(
                space,
                SEPARATORS.splitAsStream(text).filter(word -> !word.isEmpty()).toList());
    }

    /** Reads numbers, words and numbers written as text. */
    public static Point fromPlain(Space space, List<?> values) {
        checkSize(space, values.size());
        Point point = space.newPoint();
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            switch (space.kind()) {
                case REAL ->
                    point.reals()[i] = realOf(space.asReal().variables().get(i), value);
                case BINARY -> point.bits()[i] = wholeOf(value, i, 0, 1) == 1;
                case PERMUTATION -> point.order()[i] = wholeOf(value, i, 1, values.size()) - 1;
            }
        }
        checkShape(space, point);
        return point;
    }

    private static double realOf(Variable variable, @Nullable Object value) {
        if (variable.words().isEmpty()) {
            return numberOf(value)
                    .orElseThrow(() -> new InputException(variable.name() + " must be a number, not '" + value + "'."));
        }
        int index = variable.words().indexOf(text(value));
        if (index < 0) {
            throw InputException.unknown("value of " + variable.name(), text(value), variable.words());
        }
        return index;
    }

    private static int wholeOf(@Nullable Object value, int index, int min, int max) {
        double number = numberOf(value).orElse(Double.NaN);
        if (!(number >= min && number <= max && number == Math.rint(number))) {
            throw new InputException("value " + (index + 1) + " must be a whole number from " + min + " to " + max
                    + ", not '" + text(value) + "'.");
        }
        return (int) number;
    }

    private static OptionalDouble numberOf(@Nullable Object value) {
        return value instanceof Number number ? OptionalDouble.of(number.doubleValue()) : Numbers.parse(text(value));
    }

    /** Returns a plain value as a user would type it. */
    public static String text(@Nullable Object value) {
        return value instanceof Double number ? Numbers.exact(number) : String.valueOf(value);
    }

    /** Refuses a point of another kind or size, and an order that is no permutation. */
    public static void checkShape(Space space, Point point) {
        if (point.kind() != space.kind()) {
            throw new InputException("the point is " + point.kind().id() + ", but the problem is "
                    + space.kind().id() + ".");
        }
        checkSize(space, point.size());
        if (space.kind() == SpaceKind.PERMUTATION) {
            boolean[] seen = new boolean[space.size()];
            for (int element : point.order()) {
                if (element < 0 || element >= seen.length || seen[element]) {
                    throw new InputException("the order is no permutation: element " + (element + 1) + " of 1 to "
                            + seen.length + " is repeated or out of range.");
                }
                seen[element] = true;
            }
        }
    }

    private static void checkSize(Space space, int size) {
        if (size != space.size()) {
            throw new InputException("the point has " + size + " values, but the problem needs " + space.size() + ".");
        }
    }

    /** Returns a copy with each value that is within its bounds on its grid. */
    public static Point snapped(Space space, Point point, Consumer<String> notes) {
        Point copy = point.copy();
        if (space instanceof RealSpace real) {
            double[] x = copy.reals();
            for (int i = 0; i < x.length; i++) {
                Variable variable = real.variables().get(i);
                double onGrid = variable.valueAt(variable.coordinateOf(x[i]));
                if (variable.isDiscrete() && variable.contains(x[i]) && onGrid != x[i]) {
                    notes.accept(
                            variable.name() + " = " + text(x[i]) + " is off its grid, and is taken as " + text(onGrid));
                    x[i] = onGrid;
                }
            }
        }
        return copy;
    }

    /** Names the first value that is outside its bounds. */
    public static Optional<String> outsideBounds(Space space, Point point) {
        if (space instanceof RealSpace real) {
            for (int i = 0; i < real.size(); i++) {
                Variable variable = real.variables().get(i);
                if (!variable.contains(point.reals()[i])) {
                    return Optional.of("%s = %s is outside its bounds [%s, %s]"
                            .formatted(
                                    variable.name(),
                                    text(point.reals()[i]),
                                    text(variable.min()),
                                    text(variable.max())));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the first values with their names, for a message. */
    public static String describe(Space space, Point point) {
        IntFunction<String> name =
                i -> space instanceof RealSpace real ? real.variables().get(i).name() + " = " : "";
        return firstOf(point.size(), i -> name.apply(i) + text(plainValue(space, point, i)));
    }

    /** Returns the first values as the array holds them, for a programmer. */
    public static String abridged(Point point) {
        return "["
                + firstOf(point.size(), i -> switch (point.kind()) {
                    case REAL -> Numbers.exact(point.reals()[i]);
                    case BINARY -> point.bits()[i] ? "1" : "0";
                    case PERMUTATION -> Integer.toString(point.order()[i]);
                })
                + "]";
    }

    private static String firstOf(int size, IntFunction<String> value) {
        return IntStream.range(0, Math.min(size, MOST_VALUES_SHOWN))
                .mapToObj(value)
                .collect(Collectors.joining(", ", "", size > MOST_VALUES_SHOWN ? ", ..." : ""));
    }
}
