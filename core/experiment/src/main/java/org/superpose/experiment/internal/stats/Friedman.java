package org.superpose.experiment.internal.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Friedman's test, with the correction for ties.
 *
 * @param meanRanks of each treatment; 1 is best
 * @param blocks how many rankings they are the mean of
 * @param chiSquare the statistic
 * @param p NaN with fewer than two treatments or blocks
 */
public record Friedman(List<Double> meanRanks, int blocks, double chiSquare, double p) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Ranks the treatments in each of one or more blocks, the least value first. */
    public static Friedman of(List<double[]> blocks) {
        int treatments = blocks.get(0).length;
        double middle = (treatments + 1) / 2.0;
        double[] sums = new double[treatments];
        double spreadWithin = 0;
        for (double[] block : blocks) {
            double[] ranks = Ranks.of(block);
            for (int i = 0; i < treatments; i++) {
                sums[i] += ranks[i];
                spreadWithin += (ranks[i] - middle) * (ranks[i] - middle);
            }
        }
        double spreadBetween = Arrays.stream(sums)
                .map(sum -> sum - blocks.size() * middle)
                .map(deviation -> deviation * deviation)
                .sum();
        // Conover's form: ties lessen the spread within blocks, which is the usual correction.
        double chiSquare = spreadWithin == 0 ? 0 : (treatments - 1) * spreadBetween / spreadWithin;
        double p = treatments < 2 || blocks.size() < 2
                ? Double.NaN
                : ChiSquaredDistribution.of(treatments - 1).survivalProbability(chiSquare);
        return new Friedman(
                Arrays.stream(sums).mapToObj(sum -> sum / blocks.size()).toList(), blocks.size(), chiSquare, p);
    }

    /** Returns Nemenyi's critical difference: two mean ranks that are further apart differ at this level. */
    public double criticalDifference(double level) {
        int treatments = meanRanks.size();
        double low = 0;
        double high = 16;
        while (high - low > 1e-9) {
            double range = (low + high) / 2;
            if (chanceOfRangeUpTo(range, treatments) < 1 - level) {
                low = range;
            } else {
                high = range;
            }
        }
        return low * Math.sqrt(treatments * (treatments + 1.0) / (12.0 * blocks));
    }

    /** The distribution of the range of standard normal values, by the trapezoid rule over the greatest of them. */
    private static double chanceOfRangeUpTo(double range, int count) {
        double step = 0.125;
        double sum = 0;
        for (int i = -72; i <= 72; i++) {
            double greatest = i * step;
            sum += NORMAL.density(greatest) * StrictMath.pow(NORMAL.probability(greatest - range, greatest), count - 1);
        }
        return count * sum * step;
    }
}
