package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Curves over two axes, with bands and a legend. Points that are not finite are left out. */
public final class LineChart {
    private static final double WIDTH = 540;
    private static final double FRAME_HEIGHT = 240;
    private static final double LEGEND_ROW = 18;
    private static final double LEGEND_KEY = 22;
    private static final int MOST_POINTS_MARKED = 12;

    private final Axis horizontal;
    private final Axis vertical;
    private final Frame frame;
    private final Element bands = tag("g").with("fill-opacity", "0.15");
    private final Element curves = tag("g").with("stroke-width", 1.8).with("stroke-linejoin", "round");
    private final Element legend = tag("g").with("stroke-width", 2.5);
    private double legendX;
    private int legendRows;

    public LineChart(Axis horizontal, Axis vertical) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        frame = new Frame(32 + vertical.widestTick(), 10, WIDTH - Frame.overhang(horizontal), 10 + FRAME_HEIGHT);
    }

    /** Adds a curve in the look of a series. It is in the legend unless its label is empty. */
    public LineChart curve(int series, String label, double[] x, double[] y) {
        String colour = Palette.colour(series);
        int[] shown =
                IntStream.range(0, x.length).filter(i -> Double.isFinite(y[i])).toArray();
        Element curve = inSeries(series, tag("g", Svg.tooltip(label)));
        if (shown.length > 0) {
            curve.add(Svg.path("M" + points(shown, x, y), colour).with("stroke-dasharray", Palette.dashes(series)));
        }
        if (shown.length <= MOST_POINTS_MARKED) {
            for (int i : shown) {
                curve.add(Svg.dot(frame.x(horizontal, x[i]), frame.y(vertical, y[i]), 3, colour));
            }
        }
        curves.add(curve);
        if (!label.isEmpty()) {
            legend.add(inSeries(series, legendEntry(label, colour, Palette.dashes(series)))
                    .with("class", "legend"));
        }
        return this;
    }

    /** Shades the area between two curves in a series' colour. */
    public LineChart band(int series, double[] x, double[] one, double[] other) {
        int[] forth = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(one[i]) && Double.isFinite(other[i]))
                .toArray();
        int[] back = IntStream.range(0, forth.length)
                .map(i -> forth[forth.length - 1 - i])
                .toArray();
        if (forth.length > 1) {
            String outline = "M" + points(forth, x, one) + " " + points(back, x, other) + "Z";
            bands.add(inSeries(series, tag("path").with("d", outline).with("fill", Palette.colour(series))));
        }
        return this;
    }

    /** Adds a dashed horizontal line, such as the best known value. */
    public LineChart level(String label, double value) {
        double y = frame.y(vertical, value);
        bands.add(Svg.line(frame.left(), y, frame.right(), y, Palette.MUTED).with("stroke-dasharray", "4 3"));
        legend.add(legendEntry(label, Palette.MUTED, "4 3"));
        return this;
    }

    public Element toElement() {
        double height = frame.bottom() + Frame.AXIS_HEIGHT + legendRows * LEGEND_ROW + 4;
        return Svg.canvas(WIDTH, height, vertical.title() + " over " + horizontal.title())
                .add(frame.horizontalAxis(horizontal), frame.verticalAxis(vertical), bands, curves, legend);
    }

    private Element legendEntry(String label, String colour, String dashes) {
        double width = LEGEND_KEY + Svg.labelWidth(label) + 14;
        if (legendRows == 0 || legendX + width > WIDTH) {
            legendRows++;
            legendX = frame.left();
        }
        double x = legendX;
        double y = frame.bottom() + Frame.AXIS_HEIGHT + (legendRows - 0.5) * LEGEND_ROW;
        legendX += width;
        return tag(
                "g",
                Svg.line(x, y, x + LEGEND_KEY - 5, y, colour).with("stroke-dasharray", dashes),
                Svg.label(x + LEGEND_KEY, y, "start", label));
    }

    private String points(int[] indices, double[] x, double[] y) {
        return Arrays.stream(indices)
                .mapToObj(i -> Svg.point(frame.x(horizontal, x[i]), frame.y(vertical, y[i])))
                .collect(Collectors.joining(" "));
    }

    private static Element inSeries(int series, Element element) {
        return element.with("data-series", series);
    }
}
