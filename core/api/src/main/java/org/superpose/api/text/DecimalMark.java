package org.superpose.api.text;

import java.util.regex.Pattern;

/** The mark between a number's whole part and its fraction. The other one, a space or an apostrophe groups thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern grouped;
    private final Pattern grouping;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        String groupMarks = "[" + other + " '\u2019\u00a0\u2009\u202f]";
        this.grouping = Pattern.compile(groupMarks);
        this.grouped = Pattern.compile(
                "[+-]?[1-9]\\d{0,2}(" + groupMarks + ")\\d{3}(?:\\1\\d{3}){0,5}(?:[" + mark + "]\\d*+)?");
    }

    /** Reads a number that is written with this mark, or gives NaN. */
    double parse(String text) {
        double value = parseUngrouped(text);
        return Double.isNaN(value) && grouped.matcher(text).matches()
                ? parseUngrouped(grouping.matcher(text).replaceAll(""))
                : value;
    }

    private double parseUngrouped(String text) {
        if (this == COMMA && text.indexOf('.') >= 0) {
            return Double.NaN;
        }
        return Amounts.parse(text.replace(mark, '.'), 0, text.length());
    }

    /** Tells whether the text is a number with either mark. */
    static boolean isNumber(String text) {
        return !text.isEmpty() && (!Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text)));
    }
}
