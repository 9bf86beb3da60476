package org.superpose.experiment.internal.reproduce;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.superpose.NamedProblem;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.stats.Quantiles;
import org.superpose.experiment.internal.store.StoredRun;
import org.superpose.internal.Points;

/**
 * Our figures for a row, in its table's terms. They cover the feasible runs, and are NaN without any.
 *
 * @param lost how many of the runs failed or found no feasible point
 * @param hits the share of the runs that reached the best known value
 * @param optimum the figure of the best known value, or NaN
 */
public record Measured(
        int runs,
        int lost,
        double best,
        double median,
        double mean,
        double sd,
        double hits,
        double optimum,
        Sense sense) {
    /** The figures of a row that was not run. */
    static final Measured NONE = of(new double[0], Double.NaN, Double.NaN, Sense.MINIMIZE);

    /** Sums up a figure for each run; that of a lost run is NaN. */
    static Measured of(double[] figures, double hits, double optimum, Sense sense) {
        double[] kept = Arrays.stream(figures).filter(Double::isFinite).sorted().toArray();
        return new Measured(
                figures.length,
                figures.length - kept.length,
                Quantiles.of(kept, sense == Sense.MINIMIZE ? 0 : 1),
                Quantiles.of(kept, 0.5),
                Mean.of(kept).getAsDouble(),
                StandardDeviation.of(kept).getAsDouble(),
                hits,
                optimum,
                sense);
    }

    /** Measures a row. The figure of a run on a suite is the mean over its problems, all with that run's seed. */
    static Measured of(Map<NamedProblem, Sample> samples, Results results, Measure measure) {
        double[] figures = new double[results.manifest().runs()];
        double hits = 0;
        double optimum = 0;
        for (Map.Entry<NamedProblem, Sample> entry : samples.entrySet()) {
            Problem problem = entry.getKey().problem();
            List<StoredRun> runs = entry.getValue().runs();
            double base = runs.stream()
                    .filter(StoredRun::feasible)
                    .findFirst()
                    .map(run -> measure.base(
                            entry.getKey(),
                            () -> Points.fromPlain(
                                    problem.space(), results.details(run).x())))
                    .orElse(Double.NaN);
            for (int run = 0; run < figures.length; run++) {
                boolean kept = run < runs.size() && runs.get(run).feasible();
                figures[run] += kept ? measure.figure(runs.get(run).objective(), base, problem.sense()) : Double.NaN;
            }
            hits += entry.getValue().successRate();
            optimum += measure.figure(problem.bestKnown().orElse(Double.NaN), base, problem.sense());
        }
        int count = samples.size();
        return of(
                Arrays.stream(figures).map(sum -> sum / count).toArray(),
                hits / count,
                optimum / count,
                measure.sense(samples.keySet().iterator().next().problem()));
    }
}
