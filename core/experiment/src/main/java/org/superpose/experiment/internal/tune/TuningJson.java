package org.superpose.experiment.internal.tune;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** A tuning's figures, for programs. */
final class TuningJson {
    private static final int FORMAT = 1;

    private TuningJson() {}

    static String of(Tuned tuned) {
        Tuning tuning = tuned.tuning();
        Effects effects = tuned.effects();
        JsonObject anova = Json.object()
                .with("signalToNoise", anova(effects.ofSignalToNoise()))
                .with("deviation", anova(effects.ofDeviation()));
        return Json.write(Json.object()
                        .with("format", FORMAT)
                        .with("algorithm", tuning.algorithm().id())
                        .with("problem", tuned.confirmation().problems().get(0).label())
                        .with("design", tuning.design().name())
                        .with("runs", tuning.runs())
                        .with("seed", tuning.seed())
                        .with("reference", effects.deviations().reference())
                        .with("relative", effects.deviations().relative())
                        .with("settings", settings(effects))
                        .with(
                                "effects",
                                effects.all().stream()
                                        .flatMap(TuningJson::levels)
                                        .toList())
                        .with("anova", anova)
                        .with("chosen", effects.chosen())
                        .with("confirmation", confirmation(tuned)))
                + "\n";
    }

    private static List<JsonObject> settings(Effects effects) {
        Design design = effects.design();
        return IntStream.range(0, design.rows().size())
                .mapToObj(row -> Json.object()
                        .with("parameters", design.setting(design.rows().get(row)))
                        .with("signalToNoise", effects.signalToNoise(row))
                        .with("deviation", effects.meanDeviation(row)))
                .toList();
    }

    private static Stream<JsonObject> levels(Effects.Effect effect) {
        return effect.levels().stream()
                .map(level -> Json.object()
                        .with("factor", effect.factor())
                        .with("level", level.value())
                        .with("signalToNoise", level.signalToNoise())
                        .with("deviation", level.deviation()));
    }

    private static List<JsonObject> anova(Anova anova) {
        return anova.lines().stream()
                .map(source -> Json.object()
                        .with("source", source.name())
                        .with("df", source.freedom())
                        .with("sumOfSquares", source.squares())
                        .with("f", source.f())
                        .with("p", source.p()))
                .toList();
    }

    private static JsonObject confirmation(Tuned tuned) {
        JsonObject json = Json.object()
                .with("runs", tuned.tuning().confirmationRuns())
                .with("seed", tuned.confirmation().manifest().seed())
                .with("p", tuned.test().map(test -> test.result().p()).orElse(null));
        for (Sample sample : tuned.confirmation().samples()) {
            json.with(
                    sample.algorithm(),
                    Json.object()
                            .with("feasible", sample.feasibleRuns())
                            .with("best", sample.best())
                            .with("median", sample.median())
                            .with("mean", sample.mean())
                            .with("worst", sample.worst()));
        }
        return json;
    }
}
