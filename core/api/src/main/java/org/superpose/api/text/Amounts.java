package org.superpose.api.text;

import org.superpose.api.Numbers;

/** What the readers of numbers and of sheets have in common: parsing, the range of an amount, and quoting. */
final class Amounts {
    private static final double LIMIT = 1e15;
    private static final int LONGEST_NUMBER = 100;
    private static final int LONGEST_QUOTE = 60;
    private static final int EXACT_DIGITS = 15;

    private Amounts() {}

    /** Reads a part of the text as a number with a decimal point, or gives NaN. */
    static double parse(String text, int from, int to) {
        if (to - from > EXACT_DIGITS) {
            return parseInGeneral(text, from, to);
        }
        // Short digits and their power of ten are exact doubles, so one division rounds as Double.parseDouble does.
        long digits = 0;
        long divisor = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                divisor *= 10;
            } else if (c == '.' && divisor == 0 && i > from) {
                divisor = 1;
            } else {
                return parseInGeneral(text, from, to);
            }
        }
        return from == to ? Double.NaN : (double) digits / Math.max(divisor, 1);
    }

    private static double parseInGeneral(String text, int from, int to) {
        return to - from > LONGEST_NUMBER
                ? Double.NaN
                : Numbers.parse(text.substring(from, to).replace('\u2212', '-')).orElse(Double.NaN);
    }

    static boolean isValid(double value) {
        return value >= 0 && value <= LIMIT;
    }

    /** Says why the value, which was read from this text, is not valid. */
    static String complaint(String what, String text, double value) {
        if (Double.isNaN(value)) {
            return what + " is " + quote(text) + ", which is not a number.";
        }
        return what + (value < 0 ? " is negative: " : " is above the limit of 1e15: ") + quote(text) + ".";
    }

    /** Quotes the user's text so that it can neither flood nor steer a terminal. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Takes in control characters and the no-break spaces that web pages and spreadsheets leave. */
    static boolean isBlank(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }
}
