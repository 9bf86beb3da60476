package org.superpose.experiment.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Mean ranks on a line, with a bar under each group that cannot be told apart (Demšar, JMLR 7, 2006). */
public final class CriticalDifferenceDiagram {
    private static final double LINE_LENGTH = 340;
    private static final double LINE_Y = 62;
    private static final double GROUP_GAP = 8;
    private static final double ROW_HEIGHT = 22;
    private static final int MOST_TICK_LABELS = 15;

    private final List<String> labels;
    private final List<Double> ranks;
    private final double difference;
    private final List<Integer> bestFirst;
    private final double left;

    private CriticalDifferenceDiagram(List<String> labels, List<Double> ranks, double difference) {
        this.labels = labels;
        this.ranks = ranks;
        this.difference = difference;
        bestFirst = IntStream.range(0, ranks.size())
                .boxed()
                .sorted(Comparator.comparing(ranks::get))
                .toList();
        left = Math.max(100, Svg.widestLabel(labels) + 56);
    }

    /** Draws two or more labels, each in the colour of its series. */
    public static Element of(List<String> labels, List<Double> meanRanks, double criticalDifference) {
        return new CriticalDifferenceDiagram(labels, meanRanks, criticalDifference).draw();
    }

    /** Returns the first and last index of each longest stretch of ascending ranks that spans at most the difference. */
    static List<int[]> groups(double[] ascending, double difference) {
        List<int[]> groups = new ArrayList<>();
        int last = 0;
        for (int first = 0; first < ascending.length; first++) {
            int reached = Math.max(last, first);
            last = reached;
            while (last + 1 < ascending.length && ascending[last + 1] - ascending[first] <= difference) {
                last++;
            }
            if (last > reached) {
                groups.add(new int[] {first, last});
            }
        }
        return groups;
    }

    private Element draw() {
        double[] ascending = bestFirst.stream().mapToDouble(ranks::get).toArray();
        List<int[]> groups = groups(ascending, difference);
        int onTheLeft = (labels.size() + 1) / 2;
        double firstRow = LINE_Y + 24 + groups.size() * GROUP_GAP;
        Element canvas = Svg.canvas(
                        2 * left + LINE_LENGTH, firstRow + onTheLeft * ROW_HEIGHT, "critical-difference diagram")
                .add(scale());
        for (int place = 0; place < labels.size(); place++) {
            boolean leftward = place < onTheLeft;
            int row = leftward ? place : labels.size() - 1 - place;
            canvas.add(pointer(bestFirst.get(place), firstRow + row * ROW_HEIGHT, leftward));
        }
        for (int i = 0; i < groups.size(); i++) {
            double y = LINE_Y + 12 + i * GROUP_GAP;
            canvas.add(
                    Svg.line(x(ascending[groups.get(i)[0]]) - 3, y, x(ascending[groups.get(i)[1]]) + 3, y, Palette.INK)
                            .with("stroke-width", 3.5)
                            .with("stroke-linecap", "round"));
        }
        return canvas;
    }

    private List<Element> scale() {
        double end = x(Math.min(1 + difference, labels.size()));
        List<Element> scale = new ArrayList<>(List.of(
                Svg.text(left, 10, "start", "critical difference " + Figures.decimals(difference, 2)),
                Svg.path("M" + Svg.point(left, 20) + "v8m0 -4H" + Element.tenths(end) + "m0 -4v8", Palette.INK),
                Svg.line(left, LINE_Y, left + LINE_LENGTH, LINE_Y, Palette.INK)));
        int stride = 1 + labels.size() / MOST_TICK_LABELS;
        for (int rank = 1; rank <= labels.size(); rank += stride) {
            scale.add(Svg.line(x(rank), LINE_Y - 6, x(rank), LINE_Y, Palette.INK));
            scale.add(Svg.text(x(rank), LINE_Y - 16, "middle", rank));
        }
        return scale;
    }

    private List<Element> pointer(int series, double y, boolean leftward) {
        double x = x(ranks.get(series));
        double outward = leftward ? -1 : 1;
        double end = (leftward ? left : left + LINE_LENGTH) + 40 * outward;
        String colour = Palette.colour(series);
        return List.of(
                Svg.path("M" + Svg.point(x, LINE_Y) + "V" + Element.tenths(y) + "H" + Element.tenths(end), colour)
                        .with("stroke-width", 1.5),
                Svg.dot(x, LINE_Y, 3.2, colour),
                Svg.text(end - 16 * outward, y - 8, "middle", Figures.decimals(ranks.get(series), 2))
                        .with("font-size", 10)
                        .with("fill", Palette.MUTED),
                Svg.label(end + 6 * outward, y, leftward ? "end" : "start", labels.get(series)));
    }

    private double x(double rank) {
        return left + (rank - 1) / (labels.size() - 1) * LINE_LENGTH;
    }
}
