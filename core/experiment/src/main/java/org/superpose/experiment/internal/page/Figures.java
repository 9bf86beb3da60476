package org.superpose.experiment.internal.page;

import java.util.Locale;
import org.superpose.api.Numbers;

/** Numbers as a reader wants them. One that is not finite is a dash. */
public final class Figures {
    public static final String NONE = "–";

    private static final int DIGITS = 7;
    private static final int DIGITS_BEFORE_EXPONENT = 4;

    private Figures() {}

    /** Writes an objective with seven digits and all of its whole part; one that needs an exponent with four. */
    public static String value(double value) {
        double size = Math.abs(value);
        if (size < 1e-4 || size >= 1e15) {
            return digits(value, DIGITS_BEFORE_EXPONENT);
        }
        return digits(value, Math.max(DIGITS, Long.toString((long) size).length()));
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
