package org.superpose.experiment.internal.report;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import org.superpose.experiment.internal.page.Figures;

/** Text and numbers for LaTeX. */
final class Latex {
    private static final Map<Character, String> SPECIAL = Map.of(
            '\\', "\\textbackslash{}",
            '~', "\\textasciitilde{}",
            '^', "\\textasciicircum{}",
            '<', "\\textless{}",
            '>', "\\textgreater{}",
            '|', "\\textbar{}",
            // After the end of a row, these would be read as its arguments.
            '[', "{[}",
            '*', "{*}");

    private Latex() {}

    static String text(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : Lists.charactersOf(text)) {
            if ("#$%&_{}".indexOf(c) >= 0) {
                out.append('\\').append(c);
            } else {
                out.append(SPECIAL.getOrDefault(c, Character.isISOControl(c) ? " " : String.valueOf(c)));
            }
        }
        return out.toString();
    }

    /** Sets a number as {@link Figures} writes it. */
    static String number(String figure, boolean bold) {
        if (figure.equals(Figures.NONE)) {
            return "--";
        }
        String math = figure.replaceFirst("e(-?\\d+)", "{\\\\times}10^{$1}");
        return "$" + (bold ? "\\mathbf{" + math + "}" : math) + "$";
    }

    /** Returns a table that may run over several pages, with its first columns set left and the others right. */
    static String table(String caption, int textColumns, List<String> headers, List<String> rows) {
        String head = "\\toprule\n" + row(headers) + "\\midrule\n";
        return "\\begin{longtable}{" + "l".repeat(textColumns) + "r".repeat(headers.size() - textColumns) + "}\n"
                + "\\caption{" + caption + "}\\\\\n" + head + "\\endfirsthead\n" + head + "\\endhead\n"
                + String.join("", rows) + "\\bottomrule\n\\end{longtable}\n\n";
    }

    static String row(List<String> cells) {
        return String.join(" & ", cells) + " \\\\\n";
    }
}
