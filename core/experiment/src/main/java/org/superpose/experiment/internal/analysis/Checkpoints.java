package org.superpose.experiment.internal.analysis;

import java.util.stream.IntStream;

/** The counts of evaluations at which curves are drawn. */
public final class Checkpoints {
    private static final int COUNT = 90;
    private static final double WIDEST_SPAN = 1e3;

    private Checkpoints() {}

    /** Returns whole counts that are evenly spread on a logarithmic axis, over at most three powers of ten. */
    public static double[] upTo(long last) {
        double end = (double) Math.max(1, last);
        double span = Math.min(end, WIDEST_SPAN);
        return IntStream.rangeClosed(0, COUNT)
                .mapToDouble(i -> Math.rint(end / StrictMath.pow(span, (double) (COUNT - i) / COUNT)))
                .distinct()
                .toArray();
    }
}
