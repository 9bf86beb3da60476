package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

import java.util.Collection;

/** SVG shapes. They carry their own style, so that a saved chart looks as it does on the page. */
final class Svg {
    /** Text cannot be measured here, so layouts allow this width for a character. */
    static final double CHARACTER_WIDTH = 6.8;

    private static final int LONGEST_LABEL = 28;

    private Svg() {}

    static Element canvas(double width, double height, String description) {
        return tag("svg")
                .with("viewBox", "0 0 " + Element.tenths(width) + " " + Element.tenths(height))
                .with("width", width)
                .with("height", height)
                .with("role", "img")
                .with("aria-label", description)
                .with("font-family", "Helvetica, Arial, sans-serif")
                .with("font-size", 12)
                .with("fill", Palette.INK);
    }

    static Element line(double x1, double y1, double x2, double y2, String colour) {
        return path("M" + point(x1, y1) + "L" + point(x2, y2), colour);
    }

    static Element path(String steps, String colour) {
        return tag("path").with("d", steps).with("fill", "none").with("stroke", colour);
    }

    static Element rectangle(double x, double y, double width, double height, String colour) {
        return tag("rect")
                .with("x", x)
                .with("y", y)
                .with("width", width)
                .with("height", height)
                .with("fill", colour);
    }

    static Element dot(double x, double y, double radius, String colour) {
        return tag("circle").with("cx", x).with("cy", y).with("r", radius).with("fill", colour);
    }

    /** Returns text whose middle is at this height, and whose start, middle or end is at x. */
    static Element text(double x, double y, String anchor, Object... content) {
        return tag("text", content).with("x", x).with("y", y + 4).with("text-anchor", anchor);
    }

    /** As {@link #text}, for a user's label. A long one loses its middle, and shows in full under the pointer. */
    static Element label(double x, double y, String anchor, String label) {
        String shown = shortened(label);
        return shown.equals(label) ? text(x, y, anchor, label) : text(x, y, anchor, shown, tooltip(label));
    }

    static double labelWidth(String label) {
        return shortened(label).length() * CHARACTER_WIDTH;
    }

    static double widestLabel(Collection<String> labels) {
        return labels.stream().mapToDouble(Svg::labelWidth).max().orElse(0);
    }

    static Element tooltip(String text) {
        return tag("title", text);
    }

    static String point(double x, double y) {
        return Element.tenths(x) + " " + Element.tenths(y);
    }

    private static String shortened(String label) {
        int[] characters = label.codePoints().toArray();
        int half = LONGEST_LABEL / 2;
        return characters.length <= LONGEST_LABEL
                ? label
                : new String(characters, 0, half - 1) + "…" + new String(characters, characters.length - half, half);
    }
}
