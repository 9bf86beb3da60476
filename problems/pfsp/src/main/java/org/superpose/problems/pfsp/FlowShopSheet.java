package org.superpose.problems.pfsp;

import java.util.List;
import java.util.Optional;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.Headings;
import org.superpose.api.text.Sheet;
import org.superpose.api.text.SheetNumbers;
import org.superpose.api.text.TextFile;

/** Reads a sheet with a header of machines and a row per job, its name first. */
final class FlowShopSheet {
    private static final Headings JOB =
            Headings.of("job, job name, job id, job no, job nr, job number, job machine, name,"
                    + " order, order no, order id, order number, work order, product, part, item, batch, lot, task, id, no, nr,"
                    + " auftrag, tache, commande, trabajo, pedido, lavoro, is");
    private static final Headings MACHINE =
            Headings.of("machine, machine job, station, stage, maschine, maquina, makine");

    private FlowShopSheet() {}

    static FlowShop read(TextFile file, Optional<Rows> givenRows, ProblemRequest request) {
        Headings corners = JOB.or(MACHINE);
        Sheet sheet = Sheet.read(file, corners, request.options().find(Sheet.DECIMAL), request::note);
        int nameColumn = sheet.nameColumn(corners);
        List<Integer> columns = sheet.otherColumns(List.of(nameColumn));
        if (columns.isEmpty()) {
            throw sheet.header().error("no column holds times. Give each machine a column of numbers.");
        }
        Rows rows = givenRows.orElse(Rows.JOBS);
        doubtAboutCorner(sheet, nameColumn, columns.get(0), givenRows.isPresent())
                .ifPresent(doubt -> request.note(file.name() + ": " + doubt));
        List<String> down = sheet.names(sheet.rows(), nameColumn);
        List<String> across = sheet.headings(columns);
        List<String> jobs = rows == Rows.JOBS ? down : across;
        List<String> machines = rows == Rows.JOBS ? across : down;
        FlowShop.requireWithinLimits(jobs.size(), machines.size(), sheet.header()::error);
        SheetNumbers numbers = sheet.numbers(columns);
        double[][] table =
                sheet.rows().stream().map(row -> numbers.amounts(row, columns)).toArray(double[][]::new);
        return new FlowShop(jobs, machines, rows.byJob(table));
    }

    /** The heading above the names shows a sheet that is turned round, or that has no names and would lose a machine. */
    private static Optional<String> doubtAboutCorner(Sheet sheet, int nameColumn, int firstMachine, boolean rowsGiven) {
        String corner = sheet.header().cell(nameColumn);
        if (MACHINE.matchesUnnumbered(corner)) {
            return Optional.of("each row was read as a job. If the rows are machines, add -o rows=machines.")
                    .filter(doubt -> !rowsGiven);
        }
        if (corner.isEmpty()
                || JOB.matchesUnnumbered(corner)
                || !sheet.rows().stream().allMatch(row -> row.isNumber(nameColumn))) {
            return Optional.empty();
        }
        if (withoutDigits(corner).equals(withoutDigits(sheet.header().cell(firstMachine)))) {
            throw sheet.header().error("the jobs have no names. Put a column headed 'job' before the machines.");
        }
        return Optional.of("the numbers in the first column were read as the jobs' names. If they are times, put a"
                + " column headed 'job' before them.");
    }

    private static String withoutDigits(String heading) {
        return heading.replaceAll("\\d", "");
    }
}
