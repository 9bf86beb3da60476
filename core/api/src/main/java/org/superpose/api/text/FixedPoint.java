package org.superpose.api.text;

import java.util.Arrays;
import org.superpose.api.Numbers;

/**
 * Turns the decimal amounts of a file into whole ticks. Their sums are exact and do not depend on the order of adding, so
 * 0.1 and 0.2 fit a capacity of 0.3, and an incremental price equals a full evaluation. Immutable.
 */
public final class FixedPoint {
    private static final double MOST_TICKS = 0x1p61;
    private static final double FINEST = 1e22;

    private final double ticksPerUnit;
    private final boolean exact;

    private FixedPoint(double ticksPerUnit, boolean exact) {
        this.ticksPerUnit = ticksPerUnit;
        this.exact = exact;
    }

    /**
     * Chooses the largest power of ten as the tick that makes all these amounts whole. Twice their total always fits a
     * {@code long}: digits beyond the 17th of that total may be rounded off.
     */
    public static FixedPoint of(double[]... amounts) {
        double total = Arrays.stream(amounts).flatMapToDouble(Arrays::stream).sum();
        double scale = 1;
        while (total * scale > MOST_TICKS) {
            scale /= 10;
        }
        for (double[] row : amounts) {
            for (double amount : row) {
                while (Math.rint(amount * scale) / scale != amount) {
                    if (scale >= FINEST || total * scale * 10 > MOST_TICKS) {
                        return new FixedPoint(scale, false);
                    }
                    scale *= 10;
                }
            }
        }
        return new FixedPoint(scale, true);
    }

    public long ticks(double amount) {
        return Math.round(amount * ticksPerUnit);
    }

    public long[] ticks(double[] amounts) {
        return Arrays.stream(amounts).mapToLong(this::ticks).toArray();
    }

    /** Returns ticks in the file's own unit. */
    public double amount(long ticks) {
        return ticks / ticksPerUnit;
    }

    /** As {@link #amount}, for an answer: a whole amount is a {@link Long}. */
    public Number number(long ticks) {
        double amount = amount(ticks);
        return amount == (double) (long) amount ? (Number) (long) amount : (Number) amount;
    }

    /** As {@link #amount}, for a line of an answer. */
    public String text(long ticks) {
        return Numbers.exact(amount(ticks));
    }

    /** Rids a floating-point sum of the amounts of its rounding error, if all of them are whole ticks. */
    public double round(double sum) {
        return exact ? Math.rint(sum * ticksPerUnit) / ticksPerUnit : sum;
    }
}
