package org.superpose.problems.pfsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.superpose.api.Numbers;
import org.superpose.api.text.NumberReader;
import org.superpose.api.text.TextFile;

/** Reads the benchmark layouts: the sizes, then a row per machine, a row per job, or pairs of machine and time. */
final class MatrixReader {
    /** Taillard's header adds a seed and two bounds to the sizes. That of his job shops has a second seed. */
    private static final int TAILLARD_HEADER = 5;

    private final TextFile file;
    private final NumberReader numbers;
    private final Optional<Rows> givenRows;
    private final Consumer<String> notes;
    private int headerWidth;
    private int jobs;
    private int machines;
    private String assumption = "";

    MatrixReader(TextFile file, Optional<Rows> givenRows, Consumer<String> notes) {
        this.file = file;
        this.numbers = new NumberReader(file);
        this.givenRows = givenRows;
        this.notes = notes;
    }

    /** Reads every instance, as only that shows a surplus or a shortfall, and returns the wanted one. */
    FlowShop read(OptionalInt wanted) {
        FlowShop chosen = null;
        int count = 0;
        numbers.skipTitles();
        do {
            double[][] times = readInstance(count++ == 0);
            if (count == wanted.orElse(1)) {
                chosen = FlowShop.numbered(times);
                if (!assumption.isEmpty()) {
                    notes.accept(file.name() + ": " + assumption);
                }
            }
        } while (numbers.copy().skipTitles() && numbers.skipTitles());
        numbers.end();
        if (chosen == null) {
            throw file.error("there is no instance #" + wanted.orElse(1) + "; the file holds " + count + ".");
        }
        if (count > 1 && wanted.isEmpty()) {
            notes.accept(file.name() + ": the first of " + count
                    + " instances was read. Add #2 to the name for the second.");
        }
        return chosen;
    }

    private double[][] readInstance(boolean first) {
        assumption = "";
        readHeader(first);
        numbers.skipCaptions();
        numbers.expect((long) jobs * machines);
        if (looksLikePairs()) {
            return readPairs();
        }
        // The second row gets a say, so that a slip in the first is reported there.
        Optional<Rows> shown = rowsOfWidth(numbers.width()).or(() -> rowsOfWidth(secondWidth()));
        Rows rows = givenRows.or(() -> shown).orElse(Rows.MACHINES);
        if (givenRows.isEmpty() && Math.min(jobs, machines) > 1 && (jobs == machines || shown.isEmpty())) {
            assumption = "the shape does not tell jobs from machines, so each row was read as a machine, as in"
                    + " Taillard's files. If the rows are jobs, add -o rows=jobs.";
        }
        int width = rows == Rows.JOBS ? machines : jobs;
        double[][] table = new double[rows == Rows.JOBS ? jobs : machines][];
        Arrays.setAll(
                table, row -> shown.isPresent() ? numbers.row("a time", width) : numbers.amounts("a time", width));
        return rows.byJob(table);
    }

    private void readHeader(boolean first) {
        int width = numbers.width();
        if (!first && width != 2 && width != TAILLARD_HEADER && width != headerWidth) {
            numbers.next("the header");
            throw numbers.error("this row is left over: the file holds more than its header promises. A table of"
                    + " machines after the times marks a job shop, and only flow shops can be read.");
        }
        if (width == TAILLARD_HEADER + 1) {
            numbers.next("the header");
            throw numbers.error("a header of 6 numbers is that of a job shop, and only flow shops can be read.");
        }
        if (width > TAILLARD_HEADER) {
            numbers.requireWidth(2);
        }
        headerWidth = width;
        jobs = numbers.whole("the number of jobs", 1, FlowShop.MOST_JOBS);
        machines = numbers.whole("the number of machines", 1, FlowShop.MOST_MACHINES);
        FlowShop.requireWithinLimits(jobs, machines, numbers::error);
        for (int i = 2; i < width; i++) {
            numbers.next("the header");
        }
    }

    private Optional<Rows> rowsOfWidth(int width) {
        if (width == jobs) {
            return Optional.of(Rows.MACHINES);
        }
        return width == machines ? Optional.of(Rows.JOBS) : Optional.empty();
    }

    private int secondWidth() {
        NumberReader ahead = numbers.copy();
        for (int left = ahead.width(); left > 0; left--) {
            ahead.next("a time");
        }
        return ahead.width();
    }

    private boolean looksLikePairs() {
        int width = numbers.width();
        if (width == 2 * machines && jobs != width) {
            return true;
        }
        if (givenRows.equals(Optional.of(Rows.MACHINES)) || (width == machines && width != 2 * machines)) {
            return false;
        }
        // Twice as many jobs as machines give a bare matrix rows of the same width, so the numbers must tell.
        NumberReader ahead = numbers.copy();
        double[] route = new double[machines];
        for (int i = 0; i < 2 * machines; i++) {
            double value = ahead.hasNext() ? ahead.next("a machine") : Double.NaN;
            route[i / 2] = i % 2 == 0 ? value : route[i / 2];
        }
        if (width != 2 * machines) {
            return width != jobs && machines > 1 && countsUp(route, 0);
        }
        if (machines > 3) {
            Arrays.sort(route);
            return countsUp(route, 0) || countsUp(route, 1);
        }
        return countsUp(route, 0);
    }

    private static boolean countsUp(double[] route, int first) {
        return IntStream.range(0, route.length).allMatch(i -> route[i] == first + i);
    }

    private double[][] readPairs() {
        boolean rowPerLine = numbers.width() == 2 * machines;
        int firstMachine = numbers.copy().next("a machine") == 1 ? 1 : 0;
        double[][] times = new double[jobs][machines];
        for (int job = 0; job < jobs; job++) {
            String what = "a machine or time";
            double[] pairs = rowPerLine ? numbers.row(what, 2 * machines) : numbers.amounts(what, 2 * machines);
            for (int step = 0; step < machines; step++) {
                if (pairs[2 * step] != firstMachine + step) {
                    throw numbers.error("job " + (job + 1) + " visits machine " + Numbers.exact(pairs[2 * step])
                            + " where machine " + (firstMachine + step) + " is due. This is a job shop; in a flow"
                            + " shop all jobs visit the machines in their order.");
                }
                times[job][step] = pairs[2 * step + 1];
            }
        }
        return times;
    }
}
