package org.superpose.experiment.internal.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.FDistribution;

/** The analysis of variance of a design's main effects. Interactions count as error. */
public record Anova(List<Source> factors, Source error, Source total) {
    /** Sums of squares below this share of the total are rounding. */
    private static final double ROUNDING = 1e-12;

    /** A line of the table. F and p are NaN where there is no test. */
    public record Source(String name, int freedom, double squares, double f, double p) {
        Source(String name, int freedom, double squares) {
            this(name, freedom, squares, Double.NaN, Double.NaN);
        }

        double meanSquare() {
            return squares / freedom;
        }

        private Source testedAgainst(Source error) {
            if (error.freedom == 0) {
                return this;
            }
            double ratio = squares == 0 ? 0 : meanSquare() / error.meanSquare();
            return new Source(
                    name,
                    freedom,
                    squares,
                    ratio,
                    FDistribution.of(freedom, error.freedom).survivalProbability(ratio));
        }
    }

    /** Takes the same number of observations for each row of the design. */
    static Anova of(Design design, double[][] response) {
        // Measured from one of them, equal values give exact zeros.
        double[][] moved = Arrays.stream(response)
                .map(row ->
                        Arrays.stream(row).map(value -> value - response[0][0]).toArray())
                .toArray(double[][]::new);
        double[] all = Arrays.stream(moved).flatMapToDouble(Arrays::stream).toArray();
        Source total = new Source("total", all.length - 1, squares(all));
        List<Source> factors = new ArrayList<>();
        for (int i = 0; i < design.factors().size(); i++) {
            double[] means = design.levelMeans(i, moved);
            double squares = squares(means) * all.length / means.length;
            factors.add(new Source(design.factors().get(i).name(), means.length - 1, beyondRounding(squares, total)));
        }
        Source error = new Source(
                "error",
                total.freedom() - factors.stream().mapToInt(Source::freedom).sum(),
                beyondRounding(
                        total.squares()
                                - factors.stream().mapToDouble(Source::squares).sum(),
                        total));
        return new Anova(
                factors.stream().map(factor -> factor.testedAgainst(error)).toList(), error, total);
    }

    private static double squares(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    private static double beyondRounding(double squares, Source total) {
        return squares > ROUNDING * total.squares() ? squares : 0;
    }

    List<Source> lines() {
        return Stream.concat(factors.stream(), Stream.of(error, total)).toList();
    }
}
