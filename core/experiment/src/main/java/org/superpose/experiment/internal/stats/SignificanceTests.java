package org.superpose.experiment.internal.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.inference.ContinuityCorrection;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.TTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/** Tests of two samples. Each chooses between its exact and its approximate form where SciPy does. */
public final class SignificanceTests {
    private static final int LARGEST_EXACT_RANK_SUM = 8;
    private static final int LARGEST_EXACT_SIGNED_RANK = 50;
    private static final int LARGEST_EXACT_SIGNED_RANK_WITH_TIES = 13;

    private SignificanceTests() {}

    /**
     * The rank-sum test of Wilcoxon, Mann and Whitney. Values may be infinite. The effect is Vargha and Delaney's A: the
     * chance that a value of a is less than one of b, a tie counting half.
     */
    public static TestResult rankSum(double[] a, double[] b) {
        long distinct = Ranks.distinct(
                DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray());
        if (distinct == 1) {
            return new TestResult(1, 0.5);
        }
        boolean exact = distinct == a.length + b.length && Math.min(a.length, b.length) <= LARGEST_EXACT_RANK_SUM;
        MannWhitneyUTest.Result result = MannWhitneyUTest.withDefaults()
                .with(exact ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .test(Ranks.withoutNegativeZero(b), Ranks.withoutNegativeZero(a));
        return new TestResult(Math.min(1, result.getPValue()), result.getStatistic() / a.length / b.length);
    }

    /**
     * Wilcoxon's signed-rank test of the differences a - b, which may be infinite; zeros are dropped. The effect is the
     * rank-biserial correlation, from -1 to 1 where a is always less.
     */
    public static TestResult signedRank(double[] differences) {
        double[] nonZero = Arrays.stream(differences).filter(d -> d != 0).toArray();
        if (nonZero.length == 0) {
            return new TestResult(1, 0);
        }
        double[] ranks = Ranks.of(Arrays.stream(nonZero).map(Math::abs).toArray());
        double[] signed = IntStream.range(0, ranks.length)
                .mapToDouble(i -> Math.copySign(ranks[i], nonZero[i]))
                .toArray();
        double total = Arrays.stream(ranks).sum();
        double positive = Arrays.stream(signed).filter(rank -> rank > 0).sum();
        boolean tiesOrZeros = Ranks.distinct(ranks) < differences.length;
        int largestExact = tiesOrZeros ? LARGEST_EXACT_SIGNED_RANK_WITH_TIES : LARGEST_EXACT_SIGNED_RANK;
        double p = differences.length <= largestExact
                ? 2 * chanceOfRankSumUpTo(Math.min(positive, total - positive), ranks)
                : WilcoxonSignedRankTest.withDefaults()
                        .with(PValueMethod.ASYMPTOTIC)
                        .with(ContinuityCorrection.DISABLED)
                        .test(signed)
                        .getPValue();
        return new TestResult(Math.min(1, p), 1 - 2 * positive / total);
    }

    /** Counts the choices of signs. Shared ranks end in a half, so all are doubled. */
    private static double chanceOfRankSumUpTo(double limit, double[] ranks) {
        long[] choices = new long[(int) (2 * limit) + 1];
        choices[0] = 1;
        for (double rank : ranks) {
            int doubled = (int) (2 * rank);
            for (int sum = choices.length - 1; sum >= doubled; sum--) {
                choices[sum] += choices[sum - doubled];
            }
        }
        return Math.scalb((double) Arrays.stream(choices).sum(), -ranks.length);
    }

    /** Student's paired test of two or more finite differences a - b. The effect is Cohen's d, positive where a is less. */
    public static TestResult pairedT(double[] differences) {
        double largest = Arrays.stream(differences).map(Math::abs).max().orElseThrow();
        if (largest == 0) {
            return new TestResult(1, 0);
        }
        // Errors such as 1e-200 are common, and their squares would vanish.
        double[] scaled = Arrays.stream(differences).map(d -> d / largest).toArray();
        double effect =
                -Mean.of(scaled).getAsDouble() / StandardDeviation.of(scaled).getAsDouble();
        return new TestResult(
                Double.isInfinite(effect)
                        ? 0
                        : TTest.withDefaults().test(scaled).getPValue(),
                effect);
    }

    /** Adjusts a family of p-values by Holm's step-down method, and keeps their order. */
    public static double[] holm(double[] p) {
        int[] ascending = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] adjusted = new double[p.length];
        double highest = 0;
        for (int step = 0; step < p.length; step++) {
            highest = Math.max(highest, (p.length - step) * p[ascending[step]]);
            adjusted[ascending[step]] = Math.min(1, highest);
        }
        return adjusted;
    }
}
