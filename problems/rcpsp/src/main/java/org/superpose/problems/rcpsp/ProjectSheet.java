package org.superpose.problems.rcpsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.Headings;
import org.superpose.api.text.Row;
import org.superpose.api.text.Sheet;
import org.superpose.api.text.SheetNumbers;
import org.superpose.api.text.TextFile;

/** Reads a sheet with a row per task, columns of duration, predecessors and each resource, and a row of capacities. */
final class ProjectSheet {
    private static final Headings TASK = Headings.of("task, task name, activity, activity name, name, job, step,"
            + " operation, work package, vorgang, aufgabe, tache, tarea, actividad, attivita, gorev");
    private static final Headings ID = Headings.of("id, no, nr, number, task id, task no, activity id, code, wbs");
    private static final Headings DURATION = Headings.of("duration, dur, time, length, day, week, hour, minute, second,"
            + " month, dauer, duree, duracion, durata, sure");
    private static final Headings PREDECESSORS = Headings.of("predecessors, pred, depends on, dependency, dependencies,"
            + " after, follows, preceded by, prerequisite, requires, waits for, precedence, vorganger, predecesseur,"
            + " predecesora, predecessori, oncul");
    private static final Headings CAPACITY = Headings.of("capacity, capacities, available, availability, limit,"
            + " resource capacity, resource limit, max units, kapazitat, capacite, capacidad, kapasite");

    private final Sheet sheet;
    private final int nameColumn;
    private final int durationColumn;
    private final int predecessorColumn;
    private final List<Integer> idColumns;
    private final List<Integer> resourceColumns;

    private ProjectSheet(Sheet sheet) {
        this.sheet = sheet;
        nameColumn = sheet.nameColumn(TASK);
        predecessorColumn = sheet.column(PREDECESSORS, nameColumn);
        durationColumn = sheet.column(DURATION, nameColumn, predecessorColumn);
        idColumns = sheet.columns().stream()
                .filter(column -> column != nameColumn && isId(sheet.header().cell(column)))
                .limit(1)
                .toList();
        List<Integer> taken = new ArrayList<>(List.of(nameColumn, durationColumn, predecessorColumn));
        taken.addAll(idColumns);
        resourceColumns = sheet.otherColumns(taken);
    }

    static Project read(TextFile file, ProblemRequest request) {
        Headings expected = TASK.or(DURATION).or(PREDECESSORS);
        Sheet sheet = Sheet.read(file, expected, request.options().find(Sheet.DECIMAL), request::note);
        return new ProjectSheet(sheet).read(new ProjectBuilder(file));
    }

    private static boolean isId(String heading) {
        return heading.equals("#") || ID.matchesUnnumbered(heading);
    }

    private Project read(ProjectBuilder builder) {
        List<Row> rows = sheet.rows().stream().filter(row -> !isCapacity(row)).toList();
        if (rows.isEmpty()) {
            throw sheet.header().error("no tasks follow the header.");
        }
        ProjectBuilder.requireWithinLimits(rows.size(), resourceColumns.size(), sheet.header()::error);
        SheetNumbers numbers = sheet.numbers(Stream.concat(Stream.of(durationColumn), resourceColumns.stream())
                .toList());
        double[] capacities = capacities(numbers);
        List<String> names = sheet.names(rows, nameColumn);
        TaskNames known = new TaskNames(names, idColumns.isEmpty() ? List.of() : sheet.names(rows, idColumns.get(0)));
        for (int task = 0; task < rows.size(); task++) {
            Row row = rows.get(task);
            double duration = numbers.amount(row, durationColumn);
            builder.add(new Task(names.get(task), duration, numbers.amounts(row, resourceColumns), row.line()));
            for (int predecessor : known.listedIn(row, predecessorColumn)) {
                builder.add(new Link(predecessor, task, row.line()));
            }
        }
        return builder.build(sheet.headings(resourceColumns), capacities);
    }

    private boolean isCapacity(Row row) {
        if (row.isNumber(durationColumn) && !row.cell(durationColumn).equals("0")) {
            return false;
        }
        return CAPACITY.matchesUnnumbered(row.cell(nameColumn))
                || idColumns.stream().map(row::cell).anyMatch(CAPACITY::matchesUnnumbered);
    }

    private double[] capacities(SheetNumbers numbers) {
        List<Row> stated = sheet.rows().stream().filter(this::isCapacity).toList();
        if (stated.size() > 1) {
            throw stated.get(1)
                    .error("the capacities are repeated; they first stand in line "
                            + stated.get(0).line() + ".");
        }
        if (resourceColumns.isEmpty()) {
            return new double[0];
        }
        if (stated.isEmpty()) {
            throw sheet.header()
                    .error("the capacities are missing. Add a row named 'capacity' with the limit of each"
                            + " resource in its column.");
        }
        Row row = stated.get(0);
        for (int column : resourceColumns) {
            if (row.cell(column).isEmpty()) {
                throw row.error(
                        "the capacity of '" + sheet.headings(List.of(column)).get(0) + "' is empty. Fill it in,"
                                + " or remove the column if it is no resource.");
            }
        }
        return numbers.amounts(row, resourceColumns);
    }
}
