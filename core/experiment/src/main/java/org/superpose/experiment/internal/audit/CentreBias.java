package org.superpose.experiment.internal.audit;

import java.util.List;
import java.util.Locale;
import org.apache.commons.statistics.descriptive.GeometricMean;
import org.superpose.Setup;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** What an audit found. */
public record CentreBias(Setup setup, Protocol protocol, long seed, List<Errors> problems) {
    private static final int FORMAT = 1;

    /** A problem's floored errors, each the geometric mean over the runs. */
    public record Errors(String problem, double unshifted, double shifted) {
        public double ratio() {
            return shifted / unshifted;
        }
    }

    /** Returns the geometric mean of the problems' ratios. */
    public double ratio() {
        return GeometricMean.of(problems.stream().mapToDouble(Errors::ratio).toArray())
                .getAsDouble();
    }

    public boolean biased() {
        return ratio() > protocol.limit();
    }

    /** Writes an error or a ratio. They span dozens of powers of ten, and only their size matters. */
    public static String figure(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }

    /** Returns the finding as a sentence. */
    public String verdict() {
        return "%s is %s to the centre: moving the optimum multiplies its error by %s, and the limit is %s."
                .formatted(
                        setup.algorithm(),
                        biased() ? "biased" : "not biased",
                        figure(ratio()),
                        Figures.value(protocol.limit()));
    }

    public String json() {
        List<JsonObject> rows = problems.stream()
                .map(errors -> Json.object()
                        .with("problem", errors.problem())
                        .with("unshifted", errors.unshifted())
                        .with("shifted", errors.shifted())
                        .with("ratio", errors.ratio()))
                .toList();
        return Json.write(Json.object()
                .with("format", FORMAT)
                .with("algorithm", setup.algorithm())
                .with("parameters", setup.parameters())
                .with("centreBias", Json.object().with("ratio", ratio()).with("biased", biased()))
                .with("suite", protocol.suite())
                .with("options", protocol.shift())
                .with("evaluations", protocol.evaluations())
                .with("runs", protocol.runs())
                .with("seed", seed)
                .with("problems", rows));
    }
}
