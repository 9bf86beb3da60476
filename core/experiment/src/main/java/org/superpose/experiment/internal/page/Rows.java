package org.superpose.experiment.internal.page;

import java.util.List;

/** The layout of a chart with a labelled row for each item, over one horizontal axis. */
final class Rows {
    private final Axis axis;
    private final double rowHeight;
    private final Frame frame;
    private final Element canvas;

    Rows(List<String> labels, Axis axis, double width, double rowHeight, String description) {
        this.axis = axis;
        this.rowHeight = rowHeight;
        double left = Math.max(Svg.widestLabel(labels) + 14, Frame.overhang(axis));
        frame = new Frame(left, 10, width - Frame.overhang(axis), 10 + labels.size() * rowHeight);
        canvas = Svg.canvas(width, frame.bottom() + Frame.AXIS_HEIGHT, description)
                .add(frame.horizontalAxis(axis));
        for (int row = 0; row < labels.size(); row++) {
            canvas.add(Svg.label(left - 8, middle(row), "end", labels.get(row)));
        }
    }

    Frame frame() {
        return frame;
    }

    Element canvas() {
        return canvas;
    }

    double x(double value) {
        return frame.x(axis, value);
    }

    double middle(int row) {
        return frame.top() + (row + 0.5) * rowHeight;
    }

    /** Returns a bar in a row between two values. It is wide enough to be seen even if they are equal. */
    Element bar(int row, double from, double to, double height, String colour) {
        double width = Math.max(1, Math.abs(x(to) - x(from)));
        return Svg.rectangle(Math.min(x(from), x(to)), middle(row) - height / 2, width, height, colour);
    }
}
