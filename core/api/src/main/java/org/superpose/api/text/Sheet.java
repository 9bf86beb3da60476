package org.superpose.api.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.superpose.api.InputException;
import org.superpose.api.Parameter;

/**
 * A table as spreadsheets save it: any titles, a header, then rows of data. Cells are separated by commas, semicolons or
 * tabs and may be quoted. Empty rows and columns do not count, and a row of totals is left out. Columns are counted from
 * 0. Whatever cannot be read is refused with an {@link InputException} that names the file and the line, and whatever is
 * assumed or left out is told in a note.
 *
 * <pre>{@code
 * Sheet sheet = Sheet.read(file, ITEM.or(WEIGHT), request.options().find(Sheet.DECIMAL), request::note);
 * int weight = sheet.column(WEIGHT);
 * List<String> names = sheet.names(sheet.rows(), sheet.nameColumn(ITEM));
 * SheetNumbers numbers = sheet.numbers(List.of(weight));
 * double first = numbers.amount(sheet.rows().get(0), weight);
 * }</pre>
 */
public final class Sheet {
    /** The option to declare, with which users settle a decimal mark that their file does not show. */
    public static final Parameter<DecimalMark> DECIMAL =
            Parameter.choice("decimal", DecimalMark.class, "the decimal mark of a sheet; unset, its numbers tell");

    private static final int LONGEST_NAME = 500;

    private final TextFile file;
    private final char separator;
    private final Optional<DecimalMark> givenMark;
    private final Consumer<String> notes;
    private final List<Row> titles;
    private final Row header;
    private final List<Row> rows;
    private final int firstColumn;

    private Sheet(TextFile file, Headings expected, Optional<DecimalMark> givenMark, Consumer<String> notes) {
        this.file = file;
        this.givenMark = givenMark;
        this.notes = notes;
        this.separator = Separators.of(file);
        List<Row> all = new RowScanner(file, separator).all();
        this.header = HeaderFinder.find(file, all, expected);
        this.titles = List.copyOf(all.subList(0, all.indexOf(header)));
        this.rows = Totals.without(all.subList(titles.size() + 1, all.size()), this::note);
        if (rows.isEmpty()) {
            throw header.error("no rows follow the header.");
        }
        this.firstColumn = Math.min(
                header.firstFilled(),
                rows.stream().mapToInt(Row::firstFilled).min().orElseThrow());
        rows.forEach(this::requireHeadings);
        if (!titles.isEmpty() && titles.get(titles.size() - 1).width() >= header.width()) {
            note("line " + header.line() + " was read as the header, and what is above it as titles.");
        }
    }

    /** Tells a sheet from bare blocks of numbers, which a {@link NumberReader} reads. */
    public static boolean isSheet(TextFile file) {
        return Separators.isSheet(file);
    }

    /**
     * Reads a sheet.
     *
     * @param expected headings that help to tell the header from titles; the first is that of the names
     * @param mark the value of {@link #DECIMAL}
     * @param notes takes what the user should know about the reading
     */
    public static Sheet read(TextFile file, Headings expected, Optional<DecimalMark> mark, Consumer<String> notes) {
        return new Sheet(file, expected, mark, notes);
    }

    /** Returns the rows above the header. */
    public List<Row> titles() {
        return titles;
    }

    public Row header() {
        return header;
    }

    /** Returns the rows below the header: at least one. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the columns that have a heading. */
    public List<Integer> columns() {
        return header.filledColumns().boxed().toList();
    }

    /** Returns the column, other than those taken, whose heading fits best. It may hold further words, such as a unit. */
    public int column(Headings headings, Integer... taken) {
        return columns().stream()
                .filter(column -> !List.of(taken).contains(column) && headings.rank(header.cell(column)) >= 0)
                .min(Comparator.comparingInt(column -> headings.rank(header.cell(column))))
                .orElseThrow(() -> header.error("no column is headed '" + headings + "'."));
    }

    /** Returns the column of the rows' names: the first that has such a heading and holds words, or else the first. */
    public int nameColumn(Headings headings) {
        return columns().stream()
                .filter(column -> headings.matchesUnnumbered(header.cell(column)))
                .filter(column -> column == firstColumn || isWorded(column))
                .findFirst()
                .orElse(firstColumn);
    }

    /**
     * Returns the columns whose headings the user chose, such as machines: all but those taken. Columns of remarks, of
     * nothing but words, or of each row's total are left out.
     */
    public List<Integer> otherColumns(Collection<Integer> taken) {
        List<Integer> kept = new ArrayList<>();
        for (int column : columns()) {
            if (taken.contains(column)) {
                continue;
            }
            if (Totals.isRemark(header.cell(column)) || isWorded(column) || Totals.isTotal(this, column, kept)) {
                noteUnused(column);
            } else {
                kept.add(column);
            }
        }
        return List.copyOf(kept);
    }

    /** Tells the user that a column plays no part. */
    public void noteUnused(int column) {
        note("the column " + Amounts.quote(header.cell(column)) + " is not used.");
    }

    /** Returns the names in a column of these rows, and refuses one that is missing or repeated. */
    public List<String> names(List<Row> named, int column) {
        Map<String, Row> seen = new LinkedHashMap<>();
        named.forEach(row -> addName(seen, row, column));
        return List.copyOf(seen.keySet());
    }

    /** Returns the headings of these columns as names, and refuses one that is repeated. */
    public List<String> headings(List<Integer> columns) {
        Map<String, Row> seen = new LinkedHashMap<>();
        columns.forEach(column -> addName(seen, header, column));
        return List.copyOf(seen.keySet());
    }

    /** Decides the decimal mark. Name all columns that hold amounts, and none with names or lists such as "1,2". */
    public SheetNumbers numbers(List<Integer> columns) {
        return new SheetNumbers(
                header,
                givenMark.or(() -> SheetNumbers.provenMark(rows, columns)).or(() -> markOfSeparator(columns)));
    }

    /** Spreadsheets separate cells with commas where the decimal mark is a point. Other separators prove nothing. */
    private Optional<DecimalMark> markOfSeparator(List<Integer> columns) {
        if (separator != ',') {
            return Optional.empty();
        }
        rows.stream()
                .flatMap(row -> columns.stream().map(row::cell))
                .filter(cell -> cell.contains(",") && DecimalMark.isNumber(cell))
                .findFirst()
                .ifPresent(cell -> note("the comma in " + Amounts.quote(cell)
                        + " was read as a thousands mark. If it is the decimal mark, add -o decimal=comma."));
        return Optional.of(DecimalMark.POINT);
    }

    /** Tells a column of words from one of numbers with a slip, or with units such as "5 min". */
    private boolean isWorded(int column) {
        return rows.size() > 1
                && rows.stream().allMatch(row -> isWordOrEmpty(row.cell(column)))
                && rows.stream().anyMatch(row -> !row.isEmpty(column));
    }

    private static boolean isWordOrEmpty(String cell) {
        return cell.isEmpty() || Character.isLetter(cell.codePointAt(0));
    }

    private void requireHeadings(Row row) {
        OptionalInt stray = row.filledColumns()
                .filter(column -> column > firstColumn && header.isEmpty(column))
                .findFirst();
        if (stray.isPresent()) {
            throw row.error("cell " + (stray.getAsInt() + 1) + ", " + Amounts.quote(row.cell(stray.getAsInt()))
                    + ", has no heading above it in line " + header.line()
                    + ". A cell that holds the separator must stand in quotes.");
        }
    }

    private static void addName(Map<String, Row> seen, Row row, int column) {
        String name = row.cell(column);
        if (name.isEmpty()) {
            throw row.error("the name in cell " + (column + 1) + " is empty.");
        }
        if (name.length() > LONGEST_NAME) {
            throw row.error(
                    "the name " + Amounts.quote(name) + " is past the limit of " + LONGEST_NAME + " characters.");
        }
        Row earlier = seen.putIfAbsent(name, row);
        if (earlier != null) {
            throw row.error("the name " + Amounts.quote(name) + " is repeated; it first stands in line "
                    + earlier.line() + ".");
        }
    }

    private void note(String message) {
        notes.accept(file.name() + ": " + message);
    }
}
