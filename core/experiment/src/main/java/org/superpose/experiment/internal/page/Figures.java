package org.superpose.experiment.internal.page;

import java.util.Locale;
import org.superpose.api.Numbers;

/** Numbers as a reader wants them. One that is not finite is a dash. */
public final class Figures {
    public static final String NONE = "–";

    private static final int DIGITS = 7;

    private Figures() {}

    /** Writes an objective: seven digits, and all of a whole part. */
    public static String value(double value) {
        return digits(
                value,
                Math.abs(value) >= 1e7 && Math.abs(value) < 1e12
                        ? Long.toString((long) Math.abs(value)).length()
                        : DIGITS);
    }

    public static String digits(double value, int digits) {
        return Double.isFinite(value) ? Numbers.rounded(value, digits) : NONE;
    }

    public static String decimals(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : NONE;
    }

    /** Writes a share from 0 to 1. Only none is 0%, and only all is 100%. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return NONE;
        }
        long percent = Math.round(100 * share);
        return (share > 0 && share < 1 ? Math.max(1, Math.min(99, percent)) : percent) + "%";
    }

    /** Writes a count with its noun: "1 run", "1,200 runs". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
