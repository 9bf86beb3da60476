package org.superpose.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.superpose.Superpose;

/** Measures the rows that are named, or the default ones. Ends with status 1 if a target is missed. */
public final class Main {
    private record Row(String id, boolean byDefault, Measurement measurement) {}

    @FunctionalInterface
    private interface Measurement {
        void make(Lab lab) throws Exception;
    }

    private static final List<Row> ROWS = List.of(
            new Row("de", true, Rates::differentialEvolution),
            new Row("cmaes", true, Rates::covarianceAdaptation),
            new Row("papers", true, Rates::papers),
            new Row("flow-shop", true, FlowShopRaces::rates),
            new Row("time-to-answer", true, FlowShopRaces::timeToAnswer),
            new Row("formula", true, OwnProblems::formulas),
            new Row("program", true, OwnProblems::slowProgram),
            new Row("start-up", true, Processes::startUp),
            new Row("threads", true, Processes::threads),
            new Row("heap", true, Processes::smallHeap),
            new Row("allocation", true, Allocation::measure),
            new Row("algorithm-scaling", false, Scaling::algorithms),
            new Row("family-scaling", false, Scaling::families),
            new Row("kernels", false, Kernels::measure));

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Locale.setDefault(Locale.ROOT);
        List<String> wanted = List.of(arguments);
        if (!ROWS.stream().map(Row::id).toList().containsAll(wanted)) {
            System.err.printf(
                    "Usage: benchmarks/run [ROW...]%nBy default: %s%nOnly if named: %s%n", ids(true), ids(false));
            System.exit(wanted.contains("--help") ? 0 : 2);
        }
        Report report = new Report();
        try (Superpose superpose = Lab.openDistribution()) {
            for (Row row : ROWS) {
                if (wanted.isEmpty() ? row.byDefault() : wanted.contains(row.id())) {
                    row.measurement().make(new Lab(superpose, report));
                }
            }
        }
        System.exit(report.finish() ? 0 : 1);
    }

    private static String ids(boolean byDefault) {
        return ROWS.stream()
                .filter(row -> row.byDefault() == byDefault)
                .map(Row::id)
                .collect(Collectors.joining(" "));
    }
}
