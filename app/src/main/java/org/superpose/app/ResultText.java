package org.superpose.app;

import java.io.PrintWriter;
import java.util.List;
import org.superpose.Result;
import org.superpose.Summary;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Problem;

/** Results as a person reads them. */
record ResultText(PrintWriter out) {
    static final int DIGITS = 10;

    void print(List<Result> results) {
        Result best = Summary.bestOf(results);
        if (results.size() > 1) {
            printRuns(results);
        }
        Problem problem = best.problem().problem();
        Columns facts = new Columns()
                .row("problem", best.problem().id())
                .row(
                        "algorithm",
                        best.setup().algorithm()
                                + best.setup()
                                        .constraintHandler()
                                        .map(id -> ", constraints " + id)
                                        .orElse("")
                                + ", seed " + best.seed()
                                + (results.size() > 1 ? " (the best of " + results.size() + " runs)" : ""))
                .row("evaluations", effortOf(best));
        if (best.hasPoint()) {
            new PointText(out, problem, best).print(facts);
        } else {
            facts.row(problem.objectiveName(), "none: no evaluation succeeded").print(out, "");
        }
        printMembers(best);
    }

    private static String effortOf(Result result) {
        String failed =
                result.failedEvaluations() == 0 ? "" : ", %,d of them failed,".formatted(result.failedEvaluations());
        return "%,d%s in %.2f s (stop: %s)"
                .formatted(
                        result.evaluations(),
                        failed,
                        result.seconds(),
                        result.stop().id());
    }

    private void printRuns(List<Result> results) {
        Columns runs = new Columns()
                .row("seed", results.get(0).problem().problem().objectiveName(), "evaluations", "seconds", "stop");
        for (Result run : results) {
            runs.row(
                    run.seed(),
                    valueText(run.objective(), run.feasible()),
                    run.evaluations(),
                    "%.2f".formatted(run.seconds()),
                    run.stop().id());
        }
        runs.print(out, "");
        out.println();
        long feasible = results.stream().filter(Result::feasible).count();
        if (feasible > 0) {
            Summary summary = Summary.of(results);
            out.printf(
                    "%d of %d runs feasible: best %s, median %s, mean %s, worst %s, sd %s%n%n",
                    feasible,
                    results.size(),
                    Numbers.rounded(summary.best(), DIGITS),
                    Numbers.rounded(summary.median(), DIGITS),
                    Numbers.rounded(summary.mean(), DIGITS),
                    Numbers.rounded(summary.worst(), DIGITS),
                    Numbers.rounded(summary.sd(), 4));
        }
    }

    private void printMembers(Result result) {
        if (result.members().isEmpty()) {
            return;
        }
        Columns members = new Columns().row("member", "share", "best found");
        for (Result.Contribution member : result.members()) {
            members.row(
                    member.id(),
                    "%.1f%%"
                            .formatted(
                                    100.0 * (double) member.evaluations() / (double) Math.max(1, result.evaluations())),
                    valueText(member.objective(), member.feasible()) + (member.dropped() ? " (dropped)" : ""));
        }
        out.println();
        members.print(out, "");
    }

    private static String valueText(double objective, boolean feasible) {
        return Double.isNaN(objective)
                ? "none"
                : Numbers.rounded(objective, DIGITS) + (feasible ? "" : " (infeasible)");
    }
}
