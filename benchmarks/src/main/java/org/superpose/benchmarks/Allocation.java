package org.superpose.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.superpose.api.problem.Problem;

/** The bytes that each algorithm allocates per evaluation, once its run has been set up. */
final class Allocation {
    private static final List<String> PROBLEMS =
            List.of("karaboga:rosenbrock@10", "engineering:welded-beam", "uflp:cap71", "pfsp:ta001");
    private static final long BUDGET = 150_000;

    private Allocation() {}

    static void measure(Lab lab) {
        List<Problem> problems = PROBLEMS.stream().map(lab::open).toList();
        Stream<String> columns = Stream.concat(Stream.of(""), PROBLEMS.stream().map(id -> "`" + id + "`"));
        lab.report().table("Bytes allocated per evaluation", columns.toArray(String[]::new));
        double most = 0;
        for (String algorithm : lab.algorithms()) {
            List<Object> cells = new ArrayList<>(List.of("`" + algorithm + "`"));
            for (Problem problem : problems) {
                if (lab.canSearch(algorithm, problem)) {
                    double bytes = bytesPerEvaluation(lab, algorithm, problem);
                    most = Math.max(most, bytes);
                    cells.add("%.2f".formatted(bytes));
                } else {
                    cells.add("");
                }
            }
            lab.report().row(cells.toArray());
        }
        lab.report().target("bytes per evaluation, the most of any algorithm", "under 1", most, most < 1);
    }

    /** Returns what a run of twice the budget allocates more, for each further evaluation. */
    private static double bytesPerEvaluation(Lab lab, String algorithm, Problem problem) {
        Contestant once = lab.ours(algorithm, problem, BUDGET);
        once.lap(1);
        Lap longer = lab.ours(algorithm, problem, 2 * BUDGET).lap(1);
        Lap shorter = once.lap(1);
        return Math.max(0, (longer.bytes() - shorter.bytes()) / (longer.evaluations() - shorter.evaluations()));
    }
}
