package org.superpose.api.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;

/** Reads the amounts of a {@link Sheet}, numbers from 0 to 1e15, with the one decimal mark that the file uses. */
public final class SheetNumbers {
    private final Row header;
    private final @Nullable DecimalMark mark;

    SheetNumbers(Row header, Optional<DecimalMark> mark) {
        this.header = header;
        this.mark = mark.orElse(null);
    }

    /** Returns the mark that the cells prove, as 1.5 and 1,234.5 do and 1.234 does not. Refuses proof of both. */
    static Optional<DecimalMark> provenMark(List<Row> rows, List<Integer> columns) {
        DecimalMark proven = null;
        String proof = "";
        for (Row row : rows) {
            for (int column : columns) {
                String cell = row.cell(column);
                DecimalMark only = onlyMarkOf(cell);
                if (only != null && proven == null) {
                    proven = only;
                    proof = Amounts.quote(cell) + " in line " + row.line();
                } else if (only != null && only != proven) {
                    throw row.error("the decimal mark cannot be told: " + Amounts.quote(cell) + " and " + proof
                            + " use different ones. Write all numbers alike.");
                }
            }
        }
        return Optional.ofNullable(proven);
    }

    private static @Nullable DecimalMark onlyMarkOf(String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return null;
        }
        boolean point = !Double.isNaN(DecimalMark.POINT.parse(cell));
        boolean comma = !Double.isNaN(DecimalMark.COMMA.parse(cell));
        if (point == comma) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /**
     * Reads a cell.
     *
     * @throws InputException if it is empty, a word, negative, or a number that depends on an unknown decimal mark
     */
    public double amount(Row row, int column) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            throw row.error(place(row, column) + " is empty. Fill it in; write 0 for none.");
        }
        double value = mark == null ? withEitherMark(row, cell) : mark.parse(cell);
        if (Double.isNaN(value) && mark != null && DecimalMark.isNumber(cell)) {
            throw row.error(place(row, column) + " is " + Amounts.quote(cell) + ", but the decimal mark is a "
                    + mark.name().toLowerCase(Locale.ROOT) + ".");
        }
        if (!Amounts.isValid(value)) {
            throw row.error(Amounts.complaint(place(row, column), cell, value));
        }
        return value;
    }

    /** Reads several cells of a row. */
    public double[] amounts(Row row, List<Integer> columns) {
        return columns.stream().mapToDouble(column -> amount(row, column)).toArray();
    }

    private static double withEitherMark(Row row, String cell) {
        double point = DecimalMark.POINT.parse(cell);
        double comma = DecimalMark.COMMA.parse(cell);
        if (point < comma || point > comma) {
            throw row.error("the decimal mark cannot be told: " + Amounts.quote(cell) + " may be "
                    + Numbers.exact(point) + " or " + Numbers.exact(comma)
                    + ". Say which with -o decimal=point or -o decimal=comma.");
        }
        return Double.isNaN(point) ? comma : point;
    }

    private String place(Row row, int column) {
        return row.line() < header.line() || header.isEmpty(column)
                ? "cell " + (column + 1)
                : "the cell under " + Amounts.quote(header.cell(column));
    }
}
