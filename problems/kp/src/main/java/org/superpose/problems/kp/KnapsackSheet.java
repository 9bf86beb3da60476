package org.superpose.problems.kp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.Headings;
import org.superpose.api.text.Row;
import org.superpose.api.text.Sheet;
import org.superpose.api.text.SheetNumbers;
import org.superpose.api.text.TextFile;

/** Reads a sheet with a row per item, columns of profit and weight, and a row that gives the capacity. */
final class KnapsackSheet {
    private static final Headings ITEM = Headings.of("item, item name, name, product, article, object, project, parcel,"
            + " package, cargo, description, artikel, gegenstand, objet, articulo, urun");
    private static final Headings PROFIT = Headings.of("profit, value, benefit, gain, revenue, margin, return, npv,"
            + " utility, worth, score, point, price, gewinn, wert, nutzen, valeur, valor, valore, beneficio, deger");
    private static final Headings WEIGHT = Headings.of("weight, mass, size, volume, load, space, cost, investment,"
            + " effort, hour, time, kg, gewicht, kosten, poids, peso");
    private static final Headings CAPACITY = Headings.of("capacity, limit, budget, max weight, maximum weight,"
            + " weight limit, knapsack capacity, knapsack size, kapazitat, capacite, capacidad, kapasite");

    private final Sheet sheet;
    private final int profitColumn;
    private final int weightColumn;
    private final int nameColumn;
    private final SheetNumbers numbers;

    private KnapsackSheet(Sheet sheet) {
        this.sheet = sheet;
        nameColumn = sheet.nameColumn(ITEM);
        profitColumn = sheet.column(PROFIT);
        weightColumn = sheet.column(WEIGHT, profitColumn);
        numbers = sheet.numbers(List.of(profitColumn, weightColumn));
    }

    static Knapsack read(TextFile file, Optional<Double> givenCapacity, ProblemRequest request) {
        Headings expected = ITEM.or(PROFIT).or(WEIGHT);
        Sheet sheet = Sheet.read(file, expected, request.options().find(Sheet.DECIMAL), request::note);
        return new KnapsackSheet(sheet).read(givenCapacity);
    }

    private Knapsack read(Optional<Double> givenCapacity) {
        if (nameColumn == profitColumn || nameColumn == weightColumn) {
            throw sheet.header().error("the items have no names. Put a column headed 'item' first.");
        }
        List<Row> items = sheet.rows().stream().filter(row -> !isCapacity(row)).toList();
        if (items.isEmpty() || items.size() > Knapsack.MOST_ITEMS) {
            throw sheet.header().error("a sheet must have from 1 to the limit of " + Knapsack.MOST_ITEMS + " items.");
        }
        sheet.columns().stream()
                .filter(column ->
                        !List.of(nameColumn, profitColumn, weightColumn).contains(column))
                .forEach(sheet::noteUnused);
        return new Knapsack(
                sheet.names(items, nameColumn),
                items.stream()
                        .mapToDouble(row -> numbers.amount(row, profitColumn))
                        .toArray(),
                items.stream()
                        .mapToDouble(row -> numbers.amount(row, weightColumn))
                        .toArray(),
                givenCapacity.orElseGet(this::capacity));
    }

    private boolean isCapacity(Row row) {
        return CAPACITY.matchesUnnumbered(row.cell(nameColumn));
    }

    private double capacity() {
        List<Row> stated = Stream.concat(sheet.titles().stream(), sheet.rows().stream())
                .filter(this::isCapacity)
                .toList();
        if (stated.isEmpty()) {
            throw sheet.header()
                    .error("the capacity is missing. Add a row named 'capacity' with the limit under the"
                            + " weights, or give it as in -o capacity=100.");
        }
        Row row = stated.get(stated.size() - 1);
        if (stated.size() > 1) {
            throw row.error("the capacity is repeated; it first stands in line "
                    + stated.get(0).line() + ".");
        }
        return numbers.amount(row, columnOfCapacity(row));
    }

    /** It stands under the weights, or next to its label. A second limit must not go unheeded. */
    private int columnOfCapacity(Row row) {
        int[] limits = IntStream.range(nameColumn + 1, row.width())
                .filter(column -> row.isNumber(column)
                        && !(column == profitColumn && row.cell(column).equals("0")))
                .toArray();
        if (limits.length > 1) {
            throw row.error("the row of the capacity has " + limits.length + " numbers, but a knapsack has one limit.");
        }
        return limits.length == 1 && limits[0] == nameColumn + 1 ? limits[0] : weightColumn;
    }
}
