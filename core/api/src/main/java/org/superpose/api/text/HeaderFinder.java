package org.superpose.api.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the header among a sheet's first rows, so that no title is taken for it and no row of data for a title. */
final class HeaderFinder {
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_COLUMNS = 50;

    private final List<Row> rows;
    private final Headings expected;

    private HeaderFinder(List<Row> rows, Headings expected) {
        this.rows = rows;
        this.expected = expected;
    }

    static Row find(TextFile file, List<Row> rows, Headings expected) {
        List<Row> sample = rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
        if (sample.stream().noneMatch(row -> row.width() > 1 && row.hasNumber())) {
            throw file.error(
                    rows.isEmpty() ? 1 : rows.get(0).line(),
                    "no rows of numbers were found. A sheet has a header and then rows of data, with commas,"
                            + " semicolons or tabs between the cells.");
        }
        return new HeaderFinder(sample, expected).find();
    }

    private Row find() {
        int width = tableWidth();
        List<Row> wide = rows.stream().filter(row -> row.width() >= width).toList();
        Row firstNumbers = wide.stream().filter(Row::hasNumber).findFirst().orElseThrow();
        List<Row> above = rows.subList(0, rows.indexOf(firstNumbers));
        List<Row> worded = above.stream()
                .filter(row -> row.width() > 1 && !row.hasNumber())
                .toList();
        List<Row> wideWorded = worded.stream().filter(wide::contains).toList();
        return wide.stream()
                .filter(row -> knownHeadings(row) > 1)
                .findFirst()
                .or(() -> wideWorded.stream()
                        .filter(row -> knownHeadings(row) > 0)
                        .findFirst())
                .or(() -> Optional.of(firstNumbers).filter(row -> knownHeadings(row) > 0))
                // With one column of numbers, a slip makes a row all words. It must not pass for the header.
                .or(() -> width > 2 ? last(wideWorded) : wideWorded.stream().findFirst())
                .or(() -> Optional.of(firstNumbers).filter(this::hasEmptyCorner))
                // A title may hold numbers, such as a week and a year, in cells of their own.
                .or(() -> wide.stream()
                        .filter(row -> !row.hasNumber() && knownHeadings(row) > 0)
                        .findFirst())
                .or(() -> last(worded))
                .orElseThrow(() -> firstNumbers.error("a header must stand above this row. If this row is the header,"
                        + " write '" + expected + "' in its first cell."));
    }

    /** Returns the width of the rows that hold most of the numbers. */
    private int tableWidth() {
        Map<Integer, Integer> cellsByWidth = new TreeMap<>(Comparator.reverseOrder());
        rows.stream()
                .filter(row -> row.width() > 1 && row.hasNumber())
                .forEach(row -> cellsByWidth.merge(row.width(), row.width(), Integer::sum));
        return Collections.max(cellsByWidth.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    private long knownHeadings(Row row) {
        return row.filledColumns()
                .limit(SAMPLE_COLUMNS)
                .filter(column -> !row.isNumber(column) && expected.matchesUnnumbered(row.cell(column)))
                .count();
    }

    private boolean hasEmptyCorner(Row row) {
        int next = rows.indexOf(row) + 1;
        return next < rows.size() && rows.get(next).firstFilled() < row.firstFilled();
    }

    private static Optional<Row> last(List<Row> rows) {
        return rows.stream().reduce((earlier, later) -> later);
    }
}
