package org.superpose.experiment.internal.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.superpose.experiment.internal.page.Axis;
import org.superpose.experiment.internal.store.ProblemFacts;

/** How a problem's objectives are drawn: as they are, or on a logarithmic axis where they or their errors span decades. */
final class ValueScale {
    private static final double LEAST_LOGARITHMIC_SPAN = 1000;

    private final Axis axis;
    private final DoubleUnaryOperator shown;
    private final OptionalDouble bestKnown;
    private final String remark;

    private ValueScale(Axis axis, DoubleUnaryOperator shown, OptionalDouble bestKnown, String remark) {
        this.axis = axis;
        this.shown = shown;
        this.bestKnown = bestKnown;
        this.remark = remark;
    }

    /** Fits these objectives. Those that are not finite are ignored. */
    static ValueScale fitting(ProblemFacts problem, DoubleStream objectives) {
        double[] values = objectives.filter(Double::isFinite).toArray();
        boolean known = problem.bestKnown().isPresent();
        DoubleUnaryOperator shown = known ? problem::error : DoubleUnaryOperator.identity();
        DoubleSummaryStatistics positive = Arrays.stream(values)
                .map(shown)
                .filter(value -> value > 0 && Double.isFinite(value))
                .summaryStatistics();
        boolean others = positive.getCount() < values.length;
        if (positive.getCount() > 0
                && positive.getMax() / positive.getMin() >= LEAST_LOGARITHMIC_SPAN
                && (known || !others)) {
            double room = StrictMath.pow(
                    10, (StrictMath.log10(positive.getMax()) - StrictMath.log10(positive.getMin())) / 25);
            Axis axis = Axis.logarithmic(
                    known ? "gap to the best known " + problem.objectiveName() : problem.objectiveName(),
                    Math.max(positive.getMin() / (others ? room * room : room), Double.MIN_VALUE),
                    Math.min(positive.getMax() * room, Double.MAX_VALUE));
            return new ValueScale(
                    axis,
                    shown,
                    OptionalDouble.empty(),
                    others ? " A gap of zero or less is drawn at the end of the axis." : "");
        }
        DoubleSummaryStatistics all = DoubleStream.concat(Arrays.stream(values), problem.bestKnown().stream())
                .summaryStatistics();
        Axis axis = all.getCount() == 0
                ? Axis.linear(problem.objectiveName(), 0, 1)
                : Axis.around(problem.objectiveName(), all.getMin(), all.getMax());
        return new ValueScale(axis, DoubleUnaryOperator.identity(), problem.bestKnown(), "");
    }

    Axis axis() {
        return axis;
    }

    double[] shown(double[] objectives) {
        return Arrays.stream(objectives).map(shown).toArray();
    }

    /** Returns the best known value, if it is on the axis. */
    OptionalDouble bestKnown() {
        return bestKnown;
    }

    /** Returns what a caption must add, if anything. */
    String remark() {
        return remark;
    }
}
