package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

/** The rectangle in which a chart draws its data, and the axes around it. */
record Frame(double left, double top, double right, double bottom) {
    /** The room that {@link #horizontalAxis} needs below the frame. */
    static final double AXIS_HEIGHT = 44;

    double x(Axis axis, double value) {
        return left + axis.share(value) * (right - left);
    }

    double y(Axis axis, double value) {
        return bottom - axis.share(value) * (bottom - top);
    }

    /** Returns the room that the last label of a horizontal axis may need to the right of the frame. */
    static double overhang(Axis axis) {
        return Math.max(14, axis.widestTick() / 2 + 2);
    }

    Element horizontalAxis(Axis axis) {
        Element group = tag("g");
        StringBuilder grid = new StringBuilder();
        double takenUpTo = Double.NEGATIVE_INFINITY;
        for (Axis.Tick tick : axis.ticks()) {
            double x = x(axis, tick.value());
            grid.append('M').append(Svg.point(x, top)).append('V').append(Element.tenths(bottom + 4));
            if (x - tick.width() / 2 > takenUpTo) {
                group.add(Svg.text(x, bottom + 15, "middle", tick.content()));
                takenUpTo = x + tick.width() / 2 + 4;
            }
        }
        return group.add(
                Svg.path(grid.toString(), Palette.GRID),
                Svg.line(left, bottom, right, bottom, Palette.MUTED),
                Svg.text((left + right) / 2, bottom + 34, "middle", axis.title()));
    }

    Element verticalAxis(Axis axis) {
        Element group = tag("g");
        StringBuilder grid = new StringBuilder();
        for (Axis.Tick tick : axis.ticks()) {
            double y = y(axis, tick.value());
            grid.append('M').append(Svg.point(left - 4, y)).append('H').append(Element.tenths(right));
            group.add(Svg.text(left - 7, y, "end", tick.content()));
        }
        return group.add(
                Svg.path(grid.toString(), Palette.GRID),
                Svg.line(left, top, left, bottom, Palette.MUTED),
                Svg.text(-(top + bottom) / 2, 10, "middle", axis.title()).with("transform", "rotate(-90)"));
    }
}
