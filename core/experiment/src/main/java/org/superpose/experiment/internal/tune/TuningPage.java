package org.superpose.experiment.internal.tune;

import static org.superpose.experiment.internal.page.Element.tag;
import static org.superpose.experiment.internal.page.HtmlTable.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.superpose.experiment.internal.analysis.Comparison;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.page.Axis;
import org.superpose.experiment.internal.page.Element;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.page.HtmlTable;
import org.superpose.experiment.internal.page.LineChart;
import org.superpose.experiment.internal.page.Page;
import org.superpose.experiment.internal.study.StudyFolder;

/** The page of a tuning: the choice and its confirmation first, then the evidence. */
final class TuningPage {
    private static final String RATIO = "S/N (dB)";
    private static final int DIGITS = 4;

    private TuningPage() {}

    static Page of(Tuned tuned) {
        Effects effects = tuned.effects();
        return new Page("Tuning of " + tuned.tuning().algorithm().id(), tuned.method())
                .add(Page.verdict("Chosen: ", tag("b", tuned.flags()), ". ", tuned.verdict()))
                .add(tuned.caveats().stream().map(Page::warning).toList())
                .section(
                        "Confirmation",
                        confirmation(tuned.confirmation()),
                        tag("p", StudyFolder.link(Tuning.CONFIRMATION, "Curves and runs of the confirmation")))
                .section(
                        "Main effects",
                        Page.note(definitions(effects.deviations())),
                        Page.columns(effects.all().stream()
                                .map(effect -> plot(effect, effects))
                                .toList()),
                        levels(effects))
                .section(
                        "Analysis of variance",
                        tag("h3", "Of the settings' S/N"),
                        anova(effects.ofSignalToNoise()),
                        tag("h3", "Of the runs' deviations"),
                        anova(effects.ofDeviation()),
                        Page.note("Interactions count as error. Where the factors fill the design, S/N has no test."))
                .section(
                        "Design",
                        settings(effects),
                        tag("p", StudyFolder.link(Tuning.DESIGN, "Curves and runs of the design")));
    }

    private static String definitions(Deviations deviations) {
        return "A run's deviation is its distance from " + Figures.value(deviations.reference())
                + (deviations.relative() ? ", in percent" : "")
                + ". A setting's signal-to-noise ratio (S/N) is −10 log₁₀ of its runs' mean squared deviation."
                + " Each factor's level with the highest mean S/N is chosen.";
    }

    private static Element confirmation(Results results) {
        HtmlTable table = new HtmlTable("setting", "feasible runs", "best", "median", "mean", "worst");
        for (Sample sample : results.samples()) {
            table.row(
                    sample.algorithm(),
                    sample.feasibleRuns(),
                    sample.best(),
                    sample.median(),
                    sample.mean(),
                    sample.worst());
        }
        return table.toElement();
    }

    /** All plots have one scale, so the steepest is that of the strongest factor. */
    private static Element plot(Effects.Effect effect, Effects effects) {
        DoubleSummaryStatistics all = effects.all().stream()
                .flatMap(other -> other.levels().stream())
                .mapToDouble(Effects.Level::signalToNoise)
                .summaryStatistics();
        List<String> labels = effect.levels().stream().map(Effects.Level::value).toList();
        double[] ratios = effect.levels().stream()
                .mapToDouble(Effects.Level::signalToNoise)
                .toArray();
        LineChart chart = new LineChart(
                        Axis.categories(effect.factor(), labels),
                        Axis.around("mean " + RATIO, all.getMin(), all.getMax()))
                .level("mean of all settings", Arrays.stream(ratios).average().orElseThrow())
                .curve(0, "", IntStream.range(0, ratios.length).asDoubleStream().toArray(), ratios);
        return Page.figure(
                "effect-" + effect.factor(),
                chart.toElement(),
                effect.factor() + " does best at " + labels.get(effect.chosen()) + ".");
    }

    private static Element levels(Effects effects) {
        HtmlTable table = new HtmlTable("factor", "level", "mean " + RATIO, "mean " + effects.deviationName());
        for (Effects.Effect effect : effects.all()) {
            for (Effects.Level level : effect.levels()) {
                table.row(
                        effect.factor(),
                        level.value(),
                        number(level.signalToNoise(), DIGITS).boldIf(effect.isChosen(level)),
                        number(level.deviation(), DIGITS));
            }
        }
        return table.toElement();
    }

    private static Element anova(Anova anova) {
        HtmlTable table =
                new HtmlTable("source", "degrees of freedom", "sum of squares", "share", "mean square", "F", "p");
        for (Anova.Source source : anova.lines()) {
            table.row(
                    source.name(),
                    source.freedom(),
                    number(source.squares(), DIGITS),
                    HtmlTable.percent(source.squares() / anova.total().squares()),
                    number(source.meanSquare(), DIGITS),
                    number(source.f(), DIGITS),
                    number(source.p(), 2).boldIf(source.p() < Comparison.LEVEL));
        }
        return table.toElement();
    }

    private static Element settings(Effects effects) {
        Design design = effects.design();
        HtmlTable table = new HtmlTable(Stream.concat(
                        design.factors().stream().map(Factor::name),
                        Stream.of(RATIO, "mean " + effects.deviationName()))
                .toList());
        for (int row = 0; row < design.rows().size(); row++) {
            List<Object> cells =
                    new ArrayList<>(design.setting(design.rows().get(row)).values());
            cells.add(number(effects.signalToNoise(row), DIGITS));
            cells.add(number(effects.meanDeviation(row), DIGITS));
            table.row(cells.toArray());
        }
        return table.toElement();
    }
}
