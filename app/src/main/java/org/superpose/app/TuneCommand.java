package org.superpose.app;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.Superpose;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.plan.Budget;
import org.superpose.experiment.internal.plan.Origin;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;
import org.superpose.experiment.internal.plan.PlannedProblem;
import org.superpose.experiment.internal.tune.Anova;
import org.superpose.experiment.internal.tune.Design;
import org.superpose.experiment.internal.tune.Effects;
import org.superpose.experiment.internal.tune.Factor;
import org.superpose.experiment.internal.tune.Tuned;
import org.superpose.experiment.internal.tune.Tuning;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Chooses an algorithm's parameters for a problem. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(
        description = "Choose an algorithm's parameters by a Taguchi design.",
        footer = {
            "",
            "Factors that all have 2, 3, 5 or 7 levels get an orthogonal array, and others the full grid. The chosen",
            "setting is then run beside the default on fresh seeds."
        })
final class TuneCommand extends PlanRunningCommand {
    private static final int DIGITS = 4;

    @CommandLine.Parameters(index = "0", paramLabel = "ALGORITHM", description = "The algorithm.")
    String algorithm;

    @CommandLine.Parameters(index = "1", paramLabel = "PROBLEM", description = "The problem, named as for solve.")
    String problem;

    @Option(
            names = "--factor",
            paramLabel = "NAME=A,B,C",
            required = true,
            arity = "1..*",
            description = "A parameter and its levels. Put ';' between levels that are lists.")
    List<String> factors;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME=VALUE",
            description = "A parameter that stays fixed.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    @Option(names = "--constraints", paramLabel = "ID", description = "The constraint handler.")
    @Nullable
    String handler;

    @Option(names = "--design", paramLabel = "NAME", description = "An array such as L9, or 'grid' for all settings.")
    @Nullable
    String design;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The budget of each run (default: as for solve).")
    @Nullable
    Long evaluations;

    @Option(names = "--runs", paramLabel = "R", description = "The runs of each setting (default: 10).")
    int runs = 10;

    @Option(names = "--confirmation-runs", paramLabel = "R", description = "The fresh seeds (default: 30).")
    int confirmationRuns = 30;

    @Option(names = "--seed", paramLabel = "S", description = "The first run's seed (default: 1).")
    int seed = 1;

    @Override
    int run(Superpose superpose) throws IOException {
        Budget budget = evaluations == null ? Budget.DEFAULT : Budget.ofEvaluations(evaluations);
        Tuning tuning = new Tuning(
                new PlannedAlgorithm(algorithm, algorithm, parameters, Optional.ofNullable(handler), Origin.CODE),
                PlannedProblem.of(problem, budget).withOptions(problemOptions.values),
                Design.of(factors.stream().map(Factor::parse).toList(), Optional.ofNullable(design)),
                runs,
                confirmationRuns,
                seed);
        return runStudy(superpose, runner -> print(tuning.run(superpose, runner, folder)));
    }

    private void print(Tuned tuned) {
        tuned.caveats().forEach(this::warn);
        out().println(Columns.printable(tuned.method()));
        for (Columns table : List.of(levels(tuned.effects()), tests(tuned.effects()), confirmation(tuned))) {
            out().println();
            table.print(out(), "");
        }
        out().println();
        out().println("Chosen: " + Columns.printable(tuned.flags()));
        out().println(tuned.verdict());
    }

    private static Columns levels(Effects effects) {
        Columns table = new Columns().row("factor", "level", "mean S/N (dB)", "mean " + effects.deviationName());
        for (Effects.Effect effect : effects.all()) {
            for (Effects.Level level : effect.levels()) {
                table.row(
                        effect.factor(),
                        level.value(),
                        Figures.decimals(level.signalToNoise(), 2),
                        Figures.digits(level.deviation(), DIGITS),
                        effect.isChosen(level) ? "chosen" : "");
            }
        }
        return table;
    }

    private static Columns tests(Effects effects) {
        Columns table = new Columns().row("ANOVA", "F of S/N", "p", "F of deviation", "p");
        List<Anova.Source> ofRatio = effects.ofSignalToNoise().factors();
        List<Anova.Source> ofDeviation = effects.ofDeviation().factors();
        for (int i = 0; i < ofRatio.size(); i++) {
            table.row(
                    ofRatio.get(i).name(),
                    Figures.digits(ofRatio.get(i).f(), DIGITS),
                    Figures.digits(ofRatio.get(i).p(), 2),
                    Figures.digits(ofDeviation.get(i).f(), DIGITS),
                    Figures.digits(ofDeviation.get(i).p(), 2));
        }
        return table;
    }

    private static Columns confirmation(Tuned tuned) {
        Columns table = new Columns().row("confirmation", "feasible runs", "best", "median", "mean", "worst");
        for (Sample sample : tuned.confirmation().samples()) {
            table.row(
                    sample.algorithm(),
                    sample.feasibleRuns(),
                    Figures.value(sample.best()),
                    Figures.value(sample.median()),
                    Figures.value(sample.mean()),
                    Figures.value(sample.worst()));
        }
        return table;
    }
}
