package org.superpose.experiment.internal.page;

import java.util.List;

/** Horizontal bars from zero. */
public final class BarChart {
    private static final double WIDTH = 540;
    private static final double ROW_HEIGHT = 24;

    /** A bar in the colour of a series, with a text beside it. */
    public record Bar(String label, double value, int series, String text) {}

    private BarChart() {}

    public static Element of(Axis axis, List<Bar> bars) {
        List<String> labels = bars.stream().map(Bar::label).toList();
        Rows rows = new Rows(labels, axis, WIDTH, ROW_HEIGHT, axis.title());
        for (int row = 0; row < bars.size(); row++) {
            Bar bar = bars.get(row);
            rows.canvas().add(rows.bar(row, 0, bar.value(), ROW_HEIGHT - 8, Palette.colour(bar.series())));
            double end = Math.max(rows.x(0), rows.x(bar.value()));
            boolean fitsBeside = end + Svg.labelWidth(bar.text()) + 6 < WIDTH;
            rows.canvas()
                    .add(
                            fitsBeside
                                    ? Svg.text(end + 6, rows.middle(row), "start", bar.text())
                                    : Svg.text(end - 6, rows.middle(row), "end", bar.text())
                                            .with("fill", "white"));
        }
        double zero = rows.x(0);
        return rows.canvas()
                .add(Svg.line(zero, rows.frame().top(), zero, rows.frame().bottom(), Palette.MUTED));
    }
}
