package org.superpose.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.superpose.api.text.TextFile;

/** A tab-separated file of points to judge. */
final class BatchFile {
    record Row(int line, String problem, String x) {}

    private BatchFile() {}

    /** Skips what stands above the header, empty lines, and comments that begin with a hash. */
    static List<Row> read(TextFile file) {
        List<String> lines = file.text().lines().toList();
        List<Row> rows = new ArrayList<>();
        int problem = -1;
        int x = -1;
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = Arrays.stream(lines.get(i).split("\t"))
                    .map(BatchFile::unquoted)
                    .toList();
            if (problem < 0 || x < 0) {
                List<String> names = cells.stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
                problem = names.indexOf("problem");
                x = names.indexOf("x");
            } else if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
                rows.add(new Row(
                        i + 1, problem < cells.size() ? cells.get(problem) : "", x < cells.size() ? cells.get(x) : ""));
            }
        }
        if (problem < 0 || x < 0) {
            throw file.error("no header has the columns 'problem' and 'x', separated by tabs.");
        }
        return rows;
    }

    private static String unquoted(String cell) {
        String text = cell.strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
    }
}
