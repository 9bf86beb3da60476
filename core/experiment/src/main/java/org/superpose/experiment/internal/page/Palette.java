package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

import java.util.List;

/** The look of the n-th series. The first colours are Okabe and Ito's, which colour-blind readers tell apart. */
public final class Palette {
    static final String INK = "#1f2933";
    static final String MUTED = "#616e7c";
    static final String GRID = "#e4e7eb";

    private static final List<String> COLOURS = List.of(
            "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#3e4c59", "#882255", "#999933",
            "#6f4cbb");
    private static final List<String> DASHES = List.of("none", "6 3", "2 2", "8 3 2 3");

    private Palette() {}

    static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    static String dashes(int series) {
        return DASHES.get(series / COLOURS.size() % DASHES.size());
    }

    /** Returns one of many light colours. Steps of the golden angle keep neighbours apart. */
    static String pastel(int index) {
        return "hsl(%d,%d%%,%d%%)".formatted((205 + index * 1375L / 10) % 360, 58, index % 2 == 0 ? 76 : 68);
    }

    /** Returns a label behind a dot of its series' colour. */
    public static Element keyed(int series, String label) {
        return tag("span", tag("i").with("class", "key").with("style", "background:" + colour(series)), label);
    }
}
