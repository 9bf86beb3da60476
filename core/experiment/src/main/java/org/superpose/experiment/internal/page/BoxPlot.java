package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

import java.util.Arrays;
import java.util.List;
import org.superpose.experiment.internal.stats.Quantiles;

/** Tukey's box plots: quartiles, whiskers to the last value within 1.5 box lengths, and dots beyond. */
public final class BoxPlot {
    private static final double WIDTH = 540;
    private static final double WHISKER_REACH = 1.5;

    private BoxPlot() {}

    /** Draws a row for each label, in the colour of that series, from its finite values. */
    public static Element of(Axis axis, List<String> labels, List<double[]> samples) {
        double rowHeight = Math.max(20, Math.min(80, 240.0 / labels.size()));
        Rows rows = new Rows(labels, axis, WIDTH, rowHeight, "box plots of " + axis.title());
        for (int row = 0; row < labels.size(); row++) {
            double[] sorted = Arrays.stream(samples.get(row))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            rows.canvas()
                    .add(
                            sorted.length > 0
                                    ? box(rows, row, sorted, Math.min(28, rowHeight * 0.6))
                                    : Svg.text(rows.frame().left() + 8, rows.middle(row), "start", "no feasible run")
                                            .with("fill", Palette.MUTED));
        }
        return rows.canvas();
    }

    private static Element box(Rows rows, int row, double[] sorted, double height) {
        double lower = Quantiles.of(sorted, 0.25);
        double median = Quantiles.of(sorted, 0.5);
        double upper = Quantiles.of(sorted, 0.75);
        double reach = WHISKER_REACH * (upper - lower);
        double from = Arrays.stream(sorted).filter(v -> v >= lower - reach).reduce(lower, Math::min);
        double to = Arrays.stream(sorted).filter(v -> v <= upper + reach).reduce(upper, Math::max);
        String colour = Palette.colour(row);
        double y = rows.middle(row);
        Element box = tag(
                "g",
                Svg.tooltip("median %s, quartiles %s and %s"
                        .formatted(Figures.value(median), Figures.value(lower), Figures.value(upper))),
                Svg.line(rows.x(from), y, rows.x(lower), y, colour),
                Svg.line(rows.x(upper), y, rows.x(to), y, colour),
                rows.bar(row, from, from, height / 2, colour),
                rows.bar(row, to, to, height / 2, colour),
                rows.bar(row, lower, upper, height, colour)
                        .with("fill-opacity", 0.3)
                        .with("stroke", colour),
                Svg.line(rows.x(median), y - height / 2, rows.x(median), y + height / 2, colour)
                        .with("stroke-width", 2.5));
        // One dot for each place, however many runs end there.
        Arrays.stream(sorted)
                .filter(value -> value < from || value > to)
                .map(value -> Math.rint(rows.x(value)))
                .distinct()
                .forEach(x -> box.add(Svg.dot(x, y, 2.2, colour)));
        return box;
    }
}
