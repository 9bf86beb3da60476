package org.superpose.experiment.internal.stats;

import java.util.Arrays;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Ranks from 1, the least value first; equal values share the mean of their ranks. */
final class Ranks {
    private Ranks() {}

    static double[] of(double[] values) {
        return new NaturalRanking().apply(withoutNegativeZero(values));
    }

    static long distinct(double[] values) {
        return Arrays.stream(withoutNegativeZero(values)).distinct().count();
    }

    /** Sorting puts -0.0 before 0.0, although they are equal. */
    static double[] withoutNegativeZero(double[] values) {
        return Arrays.stream(values).map(value -> value + 0.0).toArray();
    }
}
