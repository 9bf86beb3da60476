package org.superpose.experiment.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Timeline;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.Variable;
import org.superpose.experiment.internal.page.Axis;
import org.superpose.experiment.internal.page.BarChart;
import org.superpose.experiment.internal.page.Element;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.page.GanttChart;
import org.superpose.experiment.internal.page.Page;
import org.superpose.internal.Points;

/** An answer as pictures. All that they show comes through the API, so any problem gets them. */
final class AnswerFigures {
    private static final int MOST_BARS = 60;

    /** A search approaches a limit that holds it back, but seldom touches it. */
    private static final double BINDING_SLACK = 1e-6;

    private static final int SPARE = 0;
    private static final int BROKEN = 1;
    private static final int BINDING = 4;

    private AnswerFigures() {}

    static Element schedule(Timeline timeline) {
        String resources = timeline.resources().isEmpty() ? "" : ", and under it the use of each resource";
        return Page.figure(
                "schedule", GanttChart.of(timeline), "The schedule" + resources + ". Point at a bar for its times.");
    }

    /** Draws the constraints in their order; of very many, those with the least slack. */
    static Optional<Element> slack(List<Constraint> constraints, double[] excesses) {
        if (constraints.isEmpty()) {
            return Optional.empty();
        }
        List<BarChart.Bar> bars = IntStream.range(0, excesses.length)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer i) -> excesses[i]).reversed())
                .limit(MOST_BARS)
                .sorted()
                .map(i -> slackBar(constraints.get(i), excesses[i]))
                .toList();
        double longest = bars.stream().mapToDouble(BarChart.Bar::value).reduce(1, Math::max);
        String cut = bars.size() < excesses.length
                ? " These are the tightest " + MOST_BARS + " of " + excesses.length + "."
                : "";
        return Optional.of(Page.figure(
                "slack",
                BarChart.of(Axis.logarithmic("distance from the limit", BINDING_SLACK, longest), bars),
                "The slack of each constraint, in its own unit. One within 1e-6 of its limit is binding." + cut));
    }

    private static BarChart.Bar slackBar(Constraint constraint, double excess) {
        if (!(excess <= 0)) {
            double violation = excess < Constraint.MAX_VIOLATION ? excess : 0;
            return new BarChart.Bar(
                    constraint.name(),
                    violation,
                    BROKEN,
                    violation > 0 ? "broken by " + Figures.digits(excess, 3) : "broken");
        }
        double slack = Math.min(0 - excess, Constraint.MAX_VIOLATION);
        boolean binding = slack <= BINDING_SLACK || constraint.isEquality();
        return new BarChart.Bar(
                constraint.name(), slack, binding ? BINDING : SPARE, binding ? "binding" : Figures.digits(slack, 3));
    }

    /** Draws where each of a few real variables lies between its bounds. */
    static Optional<Element> variables(Space space, Point point) {
        if (!(space instanceof RealSpace real) || space.size() > MOST_BARS) {
            return Optional.empty();
        }
        List<Object> values = Points.toPlain(space, point);
        List<BarChart.Bar> bars = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Variable variable = real.variables().get(i);
            double share = variable.max() > variable.min()
                    ? (point.reals()[i] - variable.min()) / (variable.max() - variable.min())
                    : 0;
            String value = values.get(i) instanceof Double number
                    ? Figures.value(number)
                    : values.get(i).toString();
            bars.add(new BarChart.Bar(variable.name(), 100 * share, SPARE, (value + " " + variable.unit()).strip()));
        }
        return Optional.of(Page.figure(
                "variables",
                BarChart.of(Axis.linear("place between the bounds, in %", 0, 100), bars),
                "Each variable's value. One at 0% or 100% is held by a bound."));
    }
}
