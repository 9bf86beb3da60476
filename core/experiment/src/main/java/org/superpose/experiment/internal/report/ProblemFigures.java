package org.superpose.experiment.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.superpose.experiment.internal.analysis.Checkpoints;
import org.superpose.experiment.internal.analysis.Convergence;
import org.superpose.experiment.internal.page.Axis;
import org.superpose.experiment.internal.page.BoxPlot;
import org.superpose.experiment.internal.page.Element;
import org.superpose.experiment.internal.page.LineChart;
import org.superpose.experiment.internal.page.Page;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.Trace;

/** The charts of the runs on one problem. */
final class ProblemFigures {
    private ProblemFigures() {}

    static Axis evaluations(double[] checkpoints) {
        return Axis.logarithmic("evaluations", checkpoints[0], checkpoints[checkpoints.length - 1]);
    }

    /** Draws a curve for each label from its runs' traces. */
    static Element convergence(ProblemFacts problem, List<String> labels, List<List<Trace>> traces, long evaluations) {
        double[] checkpoints = Checkpoints.upTo(evaluations);
        List<Convergence> curves = traces.stream()
                .map(own -> new Convergence(own, problem.sense(), checkpoints))
                .toList();
        ValueScale scale = ValueScale.fitting(
                problem,
                curves.stream()
                        .flatMap(curve -> Stream.of(curve.betterQuartile(), curve.median(), curve.worseQuartile()))
                        .flatMapToDouble(Arrays::stream));
        LineChart chart = new LineChart(evaluations(checkpoints), scale.axis());
        for (int i = 0; i < curves.size(); i++) {
            Convergence curve = curves.get(i);
            chart.band(i, checkpoints, scale.shown(curve.betterQuartile()), scale.shown(curve.worseQuartile()))
                    .curve(i, labels.get(i), checkpoints, scale.shown(curve.median()));
        }
        scale.bestKnown().ifPresent(best -> chart.level("best known", best));
        String caption = traces.stream().allMatch(own -> own.size() <= 1)
                ? "The best feasible value so far."
                : "The best feasible value so far: the runs' median, in a band between their quartiles.";
        return Page.figure(FileNames.of(problem.label()) + "-convergence", chart.toElement(), caption + scale.remark());
    }

    static Element boxPlot(ProblemFacts problem, List<String> labels, List<double[]> objectives) {
        ValueScale scale = ValueScale.fitting(problem, objectives.stream().flatMapToDouble(Arrays::stream));
        return Page.figure(
                FileNames.of(problem.label()) + "-box-plot",
                BoxPlot.of(
                        scale.axis(),
                        labels,
                        objectives.stream().map(scale::shown).toList()),
                "The results of the feasible runs. Whiskers reach at most 1.5 box lengths." + scale.remark());
    }
}
