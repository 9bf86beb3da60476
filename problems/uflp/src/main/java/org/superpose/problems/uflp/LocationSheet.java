package org.superpose.problems.uflp;

import java.util.ArrayList;
import java.util.List;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.Headings;
import org.superpose.api.text.Row;
import org.superpose.api.text.Sheet;
import org.superpose.api.text.SheetNumbers;
import org.superpose.api.text.TextFile;

/** Reads a table of service costs with a row or a column of fixed costs, which shows which way the facilities run. */
final class LocationSheet {
    private static final Headings NAME = Headings.of(
            "customer, client, customer name, customer facility, name, id,"
                    + " facility, facility name, site, warehouse, depot, plant, location, store, shop, kunde, standort, cliente");
    private static final Headings FIXED = Headings.of(
            "fixed cost, fixed, fixed charge, opening cost, opening, open,"
                    + " open cost, cost to open, cost of opening, setup cost, setup, facility cost, site cost, building cost,"
                    + " fixed opening cost, annual fixed cost, rent, fixkosten, cout fixe, coste fijo, costo fijo, sabit maliyet");

    /** These belong to the capacitated problem, and must not pass for a customer or a facility. */
    private static final Headings UNUSED = Headings.of("capacity, demand");

    private final Sheet sheet;
    private final int nameColumn;
    private final List<Integer> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    private LocationSheet(TextFile file, ProblemRequest request) {
        sheet = Sheet.read(file, NAME.or(FIXED), request.options().find(Sheet.DECIMAL), request::note);
        nameColumn = sheet.nameColumn(NAME);
        for (int column : sheet.otherColumns(List.of(nameColumn))) {
            if (UNUSED.matchesUnnumbered(sheet.header().cell(column))) {
                sheet.noteUnused(column);
            } else {
                columns.add(column);
            }
        }
        for (Row row : sheet.rows()) {
            if (UNUSED.matchesUnnumbered(row.cell(nameColumn))) {
                request.note(
                        file.name() + ": line " + row.line() + " is not used, as capacities and demands play no part.");
            } else {
                rows.add(row);
            }
        }
    }

    static Sites read(TextFile file, ProblemRequest request) {
        return new LocationSheet(file, request).read();
    }

    private Sites read() {
        List<Row> fixedRows = rows.stream()
                .filter(row -> FIXED.matchesUnnumbered(row.cell(nameColumn)))
                .toList();
        List<Integer> fixedColumns = columns.stream()
                .filter(column -> FIXED.matchesUnnumbered(sheet.header().cell(column)))
                .toList();
        if (fixedRows.isEmpty() && fixedColumns.isEmpty()) {
            throw sheet.header()
                    .error("the fixed costs are missing. Add a row named 'fixed cost' below the facilities.");
        }
        if (fixedRows.size() + fixedColumns.size() > 1) {
            Row place = fixedRows.isEmpty() ? sheet.header() : fixedRows.get(fixedRows.size() - 1);
            throw place.error("the fixed costs are repeated. Keep one row or one column of them.");
        }
        SheetNumbers numbers = sheet.numbers(columns);
        rows.removeAll(fixedRows);
        columns.removeAll(fixedColumns);
        if (rows.isEmpty() || columns.isEmpty()) {
            throw sheet.header().error("at least one facility and one customer are needed.");
        }
        return fixedRows.isEmpty()
                ? rowPerFacility(numbers, fixedColumns.get(0))
                : rowPerCustomer(numbers, fixedRows.get(0));
    }

    private Sites rowPerCustomer(SheetNumbers numbers, Row fixed) {
        Sites.requireWithinLimits(columns.size(), rows.size(), sheet.header()::error);
        double[] fixedCosts = numbers.amounts(fixed, columns);
        double[][] costs = new double[columns.size()][rows.size()];
        for (int customer = 0; customer < rows.size(); customer++) {
            for (int facility = 0; facility < costs.length; facility++) {
                costs[facility][customer] = numbers.amount(rows.get(customer), columns.get(facility));
            }
        }
        return new Sites(sheet.headings(columns), sheet.names(rows, nameColumn), fixedCosts, costs);
    }

    private Sites rowPerFacility(SheetNumbers numbers, int fixed) {
        Sites.requireWithinLimits(rows.size(), columns.size(), sheet.header()::error);
        return new Sites(
                sheet.names(rows, nameColumn),
                sheet.headings(columns),
                rows.stream().mapToDouble(row -> numbers.amount(row, fixed)).toArray(),
                rows.stream().map(row -> numbers.amounts(row, columns)).toArray(double[][]::new));
    }
}
