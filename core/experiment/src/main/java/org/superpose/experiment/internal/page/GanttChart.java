package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.superpose.api.problem.Timeline;

/** A schedule's bars by lane, and under them the use of each resource on the same time axis. */
public final class GanttChart {
    private static final double WIDTH = 1100;
    private static final double RESOURCE_HEIGHT = 56;
    private static final double RESOURCE_GAP = 18;
    private static final int MOST_TALL_LANES = 24;

    private final Timeline timeline;
    private final Axis time;
    private final Map<String, Integer> lanes = new LinkedHashMap<>();
    private final double laneHeight;
    private final Frame frame;

    private GanttChart(Timeline timeline) {
        this.timeline = timeline;
        timeline.bars().forEach(bar -> lanes.putIfAbsent(bar.lane(), lanes.size()));
        time = Axis.linear(
                "time",
                timeline.bars().stream().mapToDouble(Timeline.Bar::start).reduce(0, Math::min),
                timeline.bars().stream().mapToDouble(Timeline.Bar::end).reduce(0, Math::max));
        laneHeight = lanes.size() <= MOST_TALL_LANES ? 28 : 16;
        List<String> names =
                timeline.resources().stream().map(Timeline.Resource::name).toList();
        double left = 14 + Math.max(Svg.widestLabel(lanes.keySet()), Svg.widestLabel(names));
        double height = lanes.size() * laneHeight + names.size() * (RESOURCE_HEIGHT + RESOURCE_GAP);
        frame = new Frame(left, 6, WIDTH - Frame.overhang(time), 6 + height);
    }

    public static Element of(Timeline timeline) {
        return new GanttChart(timeline).draw();
    }

    private Element draw() {
        Element canvas = Svg.canvas(WIDTH, frame.bottom() + Frame.AXIS_HEIGHT, "Gantt chart")
                .add(frame.horizontalAxis(time));
        lanes.forEach((lane, row) -> canvas.add(Svg.label(frame.left() - 8, middle(row), "end", lane)));
        // Colour leads the eye from lane to lane, which is of no use where each lane has one bar.
        boolean coloured = timeline.bars().size() > lanes.size();
        Map<String, Integer> colours = new HashMap<>();
        Element bars = tag("g").with("font-size", 10);
        for (Timeline.Bar bar : timeline.bars()) {
            colours.putIfAbsent(bar.label(), coloured ? colours.size() : 0);
            bars.add(bar(bar, Palette.pastel(colours.getOrDefault(bar.label(), 0))));
        }
        canvas.add(bars);
        double top = frame.top() + lanes.size() * laneHeight;
        for (Timeline.Resource resource : timeline.resources()) {
            top += RESOURCE_GAP;
            canvas.add(use(resource, new Frame(frame.left(), top, frame.right(), top + RESOURCE_HEIGHT)));
            top += RESOURCE_HEIGHT;
        }
        return canvas;
    }

    private double middle(int lane) {
        return frame.top() + (lane + 0.5) * laneHeight;
    }

    private List<Element> bar(Timeline.Bar bar, String colour) {
        double x = frame.x(time, bar.start());
        double width = Math.max(0.5, frame.x(time, bar.end()) - x);
        double y = middle(lanes.getOrDefault(bar.lane(), 0));
        Element box = Svg.rectangle(x, y - laneHeight * 0.4, width, laneHeight * 0.8, colour)
                .add(Svg.tooltip("%s, %s: %s to %s"
                        .formatted(bar.label(), bar.lane(), Figures.value(bar.start()), Figures.value(bar.end()))));
        if (width > 3) {
            box.with("stroke", "white").with("stroke-width", 0.6);
        }
        // Of "job 12", the number alone still tells the bars apart.
        return Stream.of(bar.label(), bar.label().substring(bar.label().lastIndexOf(' ') + 1))
                .filter(text -> text.length() * Svg.CHARACTER_WIDTH * 0.85 < width)
                .findFirst()
                .map(text -> List.of(
                        box, Svg.text(x + width / 2, y - 0.5, "middle", text).with("pointer-events", "none")))
                .orElseGet(() -> List.of(box));
    }

    private Element use(Timeline.Resource resource, Frame strip) {
        double highest =
                resource.levels().stream().mapToDouble(Timeline.Level::amount).reduce(resource.capacity(), Math::max);
        Axis amount = Axis.linear(resource.name(), 0, highest > 0 ? highest : 1);
        StringBuilder outline = new StringBuilder("M" + Svg.point(strip.left(), strip.bottom()));
        for (Timeline.Level level : resource.levels()) {
            outline.append('H').append(Element.tenths(strip.x(time, level.time())));
            outline.append('V').append(Element.tenths(strip.y(amount, level.amount())));
        }
        outline.append('H').append(Element.tenths(strip.right())).append('V').append(Element.tenths(strip.bottom()));
        double limit = strip.y(amount, resource.capacity());
        return tag(
                "g",
                tag("path")
                        .with("d", outline + "Z")
                        .with("fill", Palette.colour(0))
                        .with("fill-opacity", 0.3)
                        .with("stroke", Palette.colour(0)),
                Svg.line(strip.left(), limit, strip.right(), limit, Palette.colour(1))
                        .with("stroke-dasharray", "4 3"),
                Svg.text(strip.right(), limit - 8, "end", "capacity " + Figures.value(resource.capacity()))
                        .with("font-size", 10)
                        .with("fill", Palette.colour(1)),
                Svg.label(strip.left() - 8, (strip.top() + strip.bottom()) / 2, "end", resource.name()));
    }
}
