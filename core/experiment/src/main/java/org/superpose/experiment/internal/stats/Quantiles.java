package org.superpose.experiment.internal.stats;

/** Quantiles of values of which some may be infinite. */
public final class Quantiles {
    private Quantiles() {}

    /** Interpolates linearly between the two nearest of these ascending values; NaN if there are none. */
    public static double of(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = share * (sorted.length - 1);
        double below = sorted[(int) Math.floor(place)];
        double above = sorted[(int) Math.ceil(place)];
        // Equal infinities have no difference to interpolate.
        return below == above ? below : below + (place - Math.floor(place)) * (above - below);
    }
}
