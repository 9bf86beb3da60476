package org.superpose;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.superpose.api.problem.Sense;

/**
 * The objectives of the feasible runs among some results. Each is NaN if there are none.
 *
 * @param best the best
 * @param median the middle one, or the mean of the middle two
 * @param mean the mean
 * @param worst the worst
 * @param sd the sample standard deviation; 0 for one run
 */
public record Summary(double best, double median, double mean, double worst, double sd) {
    /** Sums up runs on one problem. */
    public static Summary of(List<Result> results) {
        double[] values = results.stream()
                .filter(Result::feasible)
                .mapToDouble(Result::objective)
                .sorted()
                .toArray();
        int count = values.length;
        if (count == 0) {
            return new Summary(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        double least = values[0];
        double greatest = values[count - 1];
        // Summing the distances from the least keeps the mean of equal values equal to them.
        double mean = least
                + Arrays.stream(values).map(value -> (value - least) / count).sum();
        double root = Arrays.stream(values).map(value -> value - mean).reduce(0, StrictMath::hypot);
        boolean minimize = results.get(0).problem().problem().sense() == Sense.MINIMIZE;
        return new Summary(
                minimize ? least : greatest,
                values[(count - 1) / 2] / 2 + values[count / 2] / 2,
                mean,
                minimize ? greatest : least,
                root / Math.sqrt(Math.max(1, count - 1)));
    }

    /** Returns the run with the least violation and then the best objective; of equal ones the first. */
    public static Result bestOf(List<Result> results) {
        Sense sense = results.get(0).problem().problem().sense();
        return Collections.min(
                results,
                Comparator.comparingDouble(Result::violation)
                        .thenComparingDouble(run -> sense.signed(run.objective())));
    }
}
