package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.superpose.api.Numbers;

/** A chart's scale, with its title and ticks. */
public final class Axis {
    private static final int MOST_TICKS = 8;
    private static final int MOST_DECADE_TICKS = 8;

    /** A marked value. Its label has an exponent unless that is empty. */
    record Tick(double value, String label, String exponent) {
        List<Object> content() {
            return exponent.isEmpty()
                    ? List.of(label)
                    : List.of(label, tag("tspan", exponent).with("dy", -5).with("font-size", 9));
        }

        double width() {
            return (label.length() + 0.75 * exponent.length()) * Svg.CHARACTER_WIDTH;
        }
    }

    private final String title;
    private final boolean logarithmic;
    private final double low;
    private final double high;
    private final List<Tick> ticks;

    private Axis(String title, boolean logarithmic, double low, double high, List<Tick> ticks) {
        this.title = title;
        this.logarithmic = logarithmic;
        this.low = low;
        this.high = high;
        this.ticks = ticks;
    }

    /** Returns a linear axis from one finite value to another. */
    public static Axis linear(String title, double min, double max) {
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (max - min <= Math.max(1e-12 * size, Double.MIN_NORMAL)) {
            double room = size < 1e-300 ? 1 : size / 100;
            return widened(title, min, max, room);
        }
        BigDecimal step = roundStep(max / MOST_TICKS - min / MOST_TICKS);
        List<Tick> ticks = new ArrayList<>();
        BigDecimal value =
                BigDecimal.valueOf(min).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; value.doubleValue() <= max; value = value.add(step)) {
            ticks.add(new Tick(value.doubleValue(), minus(Numbers.rounded(value.doubleValue(), 15)), ""));
        }
        return new Axis(title, false, min, max, ticks);
    }

    /** Returns a linear axis that leaves some room around these values. */
    public static Axis around(String title, double min, double max) {
        return widened(title, min, max, max / 25 - min / 25);
    }

    private static Axis widened(String title, double min, double max, double room) {
        double from = Math.max(min - room, -Double.MAX_VALUE);
        double to = Math.min(max + room, Double.MAX_VALUE);
        return linear(title, from, to);
    }

    /** Returns a logarithmic axis from one positive value to another, over at least one power of ten. */
    public static Axis logarithmic(String title, double from, double to) {
        double low = StrictMath.log10(from);
        double high = Math.max(StrictMath.log10(to), low + 1);
        int stride = (int) Math.ceil((high - low) / MOST_DECADE_TICKS);
        List<Tick> ticks = IntStream.rangeClosed((int) Math.ceil(low), (int) Math.floor(high))
                .filter(power -> power % stride == 0)
                .mapToObj(power -> new Tick(StrictMath.pow(10, power), "10", minus(Integer.toString(power))))
                .toList();
        return new Axis(title, true, low, high, ticks);
    }

    /** Returns an axis with these labels at 0, 1, 2 and so on. */
    public static Axis categories(String title, List<String> labels) {
        List<Tick> ticks = IntStream.range(0, labels.size())
                .mapToObj(i -> new Tick(i, labels.get(i), ""))
                .toList();
        return new Axis(title, false, -0.5, labels.size() - 0.5, ticks);
    }

    /** Returns the least of 1, 2 or 5 times a power of ten that is not below this step. */
    private static BigDecimal roundStep(double least) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(least)));
        return IntStream.of(1, 2, 5)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElseGet(() -> power.scaleByPowerOfTen(1));
    }

    private static String minus(String number) {
        return number.replace('-', '−');
    }

    String title() {
        return title;
    }

    List<Tick> ticks() {
        return ticks;
    }

    double widestTick() {
        return ticks.stream().mapToDouble(Tick::width).max().orElse(0);
    }

    /** Returns how far along the axis a value lies, from 0 to 1. One beyond an end lies at that end. */
    double share(double value) {
        double place = logarithmic ? StrictMath.log10(Math.max(value, 0)) : value;
        // Halved, as the span of two finite values may be infinite.
        return Math.max(0, Math.min(1, (place / 2 - low / 2) / (high / 2 - low / 2)));
    }
}
