package org.superpose.api.space;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;

/** One variable of a {@link RealSpace}: continuous, log-scaled, integer, stepped or one of a list. Immutable. */
public final class Variable {
    private static final double LARGEST_BOUND = 1e150;

    private record Labels(String name, String unit, List<String> words) {}

    private final Labels labels;
    private final Scale scale;
    private final double startLower;
    private final double startUpper;

    private Variable(Labels labels, Scale scale, double startLower, double startUpper) {
        this.labels = labels;
        this.scale = scale;
        this.startLower = startLower;
        this.startUpper = startUpper;
    }

    private Variable(String name, List<String> words, Scale scale) {
        this(new Labels(name, "", words), scale, scale.lower(), scale.upper());
    }

    /** Declares any number from min to max, both included. */
    public static Variable continuous(String name, double min, double max) {
        checkBounds(name, min, max);
        return new Variable(name, List.of(), new Scale.Linear(min, max));
    }

    /** Declares a positive number whose every decade gets the same share of the search. */
    public static Variable logScaled(String name, double min, double max) {
        checkBounds(name, min, max);
        require(min > 0, name, "is log-scaled, so its min must be above 0");
        return new Variable(name, List.of(), new Scale.Logarithmic(min, max, StrictMath.log(min), StrictMath.log(max)));
    }

    /** Declares a whole number from min to max, both included. */
    public static Variable integer(String name, long min, long max) {
        return stepped(name, (double) min, (double) max, 1);
    }

    /** Declares one of min, min + step, min + 2 step, ... up to max. */
    public static Variable stepped(String name, double min, double max, double step) {
        checkBounds(name, min, max);
        require(step > 0 && step <= LARGEST_BOUND, name, "needs a step above 0");
        require((max - min) / step < 0x1p52, name, "has more steps than can be told apart");
        return new Variable(name, List.of(), Scale.Grid.of(min, max, step));
    }

    /** Declares one of these numbers. */
    public static Variable listed(String name, double... values) {
        require(values.length > 0, name, "lists no values");
        require(Arrays.stream(values).allMatch(Double::isFinite), name, "lists a value that is not finite");
        return new Variable(
                name,
                List.of(),
                new Scale.Listed(
                        Arrays.stream(values).sorted().distinct().boxed().toList()));
    }

    /** Declares one of these words. Its value is the word's index, from 0. */
    public static Variable words(String name, List<String> words) {
        require(!words.isEmpty(), name, "lists no values");
        require(Set.copyOf(words).size() == words.size(), name, "lists a value twice");
        List<Double> indices =
                IntStream.range(0, words.size()).asDoubleStream().boxed().toList();
        return new Variable(name, List.copyOf(words), new Scale.Listed(indices));
    }

    private static void checkBounds(String name, double min, double max) {
        require(
                Math.abs(min) <= LARGEST_BOUND && Math.abs(max) <= LARGEST_BOUND,
                name,
                "needs bounds between -1e150 and 1e150");
        require(
                min <= max,
                name,
                "has reversed bounds: min " + Numbers.exact(min) + " is above max " + Numbers.exact(max));
    }

    private static void require(boolean holds, String name, String complaint) {
        if (!holds) {
            throw new InputException("the variable '" + name + "' " + complaint + ".");
        }
    }

    /** Returns a copy whose value is shown with this unit. */
    public Variable withUnit(String unit) {
        return new Variable(new Labels(name(), unit, words()), scale, startLower, startUpper);
    }

    /** Returns a copy whose random values are drawn from this narrower range. A search may leave it. */
    public Variable withStartRange(double min, double max) {
        require(min <= max && contains(min) && contains(max), name(), "needs a start range inside its bounds");
        return new Variable(labels, scale, coordinateOf(min), coordinateOf(max));
    }

    public String name() {
        return labels.name();
    }

    /** Returns the unit, or an empty string. */
    public String unit() {
        return labels.unit();
    }

    /** Returns the words that the values 0, 1, ... stand for; none if the values are numbers. */
    public List<String> words() {
        return labels.words();
    }

    /** Returns the least value. */
    public double min() {
        return scale.valueAt(lower());
    }

    /** Returns the greatest value. */
    public double max() {
        return scale.valueAt(upper());
    }

    /** Tells whether a value lies within the bounds, on the grid or not. */
    public boolean contains(double value) {
        return value >= min() && value <= max();
    }

    /** Tells whether it takes separate values only, so that a small change of the coordinate changes nothing. */
    public boolean isDiscrete() {
        return scale instanceof Scale.Grid || scale instanceof Scale.Listed;
    }

    /** Tells whether coordinate and value are the same. */
    public boolean isPlain() {
        return scale instanceof Scale.Linear;
    }

    /** Returns the value that a coordinate inside the box stands for. A tie between two values goes upwards. */
    public double valueAt(double coordinate) {
        return scale.valueAt(coordinate);
    }

    /** Returns the coordinate inside the box whose value is nearest to this one. */
    public double coordinateOf(double value) {
        return Math.max(lower(), Math.min(upper(), scale.coordinateOf(Math.max(min(), value))));
    }

    double lower() {
        return scale.lower();
    }

    double upper() {
        return scale.upper();
    }

    double startLower() {
        return startLower;
    }

    double startUpper() {
        return startUpper;
    }
}
