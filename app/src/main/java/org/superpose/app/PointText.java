package org.superpose.app;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.superpose.Judgement;
import org.superpose.api.Constraint;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Table;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.internal.Answers;
import org.superpose.internal.Points;

/** A point as a person reads it: its value, what it means, and its constraints. */
record PointText(PrintWriter out, Problem problem, Judgement judged) {
    private static final int MOST_ROWS = 200;

    /** Prints the given facts with the point's own, and then its tables. */
    void print(Columns facts) {
        facts.row(problem.objectiveName(), Numbers.exact(judged.objective()));
        if (!judged.feasible()) {
            facts.row(
                    "feasible",
                    "NO"
                            + (judged.violation() > 0
                                    ? ": the violation is " + Numbers.rounded(judged.violation(), 6)
                                    : ""));
        }
        problem.bestKnown().ifPresent(known -> facts.row("best known", Numbers.exact(known) + gapTo(known)));
        Point point = judged.point();
        Answer answer = problem.explain(point);
        answer.lines().forEach(facts::row);
        boolean named = problem.space() instanceof RealSpace space && Answers.hasNames(space);
        boolean asTable = answer.lines().isEmpty() && (named || answer.table().isPresent());
        if (answer.lines().isEmpty() && !asTable) {
            facts.row(
                    "x",
                    Points.toPlain(problem.space(), point).stream()
                            .map(Points::text)
                            .collect(Collectors.joining(" ")));
        }
        facts.print(out, "");
        if (asTable) {
            printTable(Answers.table(problem, point));
        }
        printConstraints();
    }

    private String gapTo(double known) {
        if (!judged.feasible()) {
            return "";
        }
        double error = problem.sense().signed(judged.objective() - known);
        String share = known == 0 ? "" : "gap " + Numbers.rounded(100 * error / Math.abs(known), 3) + "%, ";
        return " (" + share + "error " + Numbers.rounded(error, 6) + ")";
    }

    private void printTable(Table table) {
        int[] filled = IntStream.range(0, table.columns().size())
                .filter(column -> table.rows().stream().anyMatch(row -> !"".equals(row.get(column))))
                .toArray();
        Columns columns = new Columns().rowOf(pick(table.columns(), filled));
        table.rows().stream().limit(MOST_ROWS).forEach(row -> columns.rowOf(pick(row, filled)));
        out.println();
        columns.print(out, "");
        if (table.rows().size() > MOST_ROWS) {
            out.println("... and " + (table.rows().size() - MOST_ROWS) + " more rows, which --answer FILE.csv writes.");
        }
    }

    private static List<?> pick(List<?> cells, int[] columns) {
        return Arrays.stream(columns).mapToObj(cells::get).toList();
    }

    private void printConstraints() {
        List<Constraint> constraints = problem.constraints();
        if (constraints.isEmpty()) {
            return;
        }
        double[] excesses = judged.constraints();
        Columns columns = new Columns().row("constraint", "slack");
        for (int i = 0; i < excesses.length; i++) {
            columns.row(constraints.get(i).name(), Numbers.rounded(-excesses[i], 6), excesses[i] <= 0 ? "" : "BROKEN");
        }
        out.println();
        columns.print(out, "");
    }
}
