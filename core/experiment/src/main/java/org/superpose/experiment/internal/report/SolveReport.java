package org.superpose.experiment.internal.report;

import static org.superpose.experiment.internal.page.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.superpose.Result;
import org.superpose.Setup;
import org.superpose.Summary;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Table;
import org.superpose.experiment.internal.page.Element;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.page.HtmlTable;
import org.superpose.experiment.internal.page.Page;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.Trace;
import org.superpose.internal.Answers;
import org.superpose.internal.Points;

/** The page of {@code solve --report}: the best answer as a picture, and how the runs got there. */
public final class SolveReport {
    private static final int MOST_ROWS = 2000;
    private static final int MOST_ROWS_OPEN = 40;

    private final List<Result> runs;
    private final Result best;
    private final Problem problem;
    private final ProblemFacts facts;

    private SolveReport(List<Result> runs) {
        this.runs = runs;
        best = Summary.bestOf(runs);
        problem = best.problem().problem();
        String id = best.problem().id();
        facts = new ProblemFacts(
                id,
                id,
                "",
                problem.space().size(),
                problem.sense(),
                problem.objectiveName(),
                problem.bestKnown(),
                OptionalDouble.empty());
    }

    /** Returns the page for one or more runs of one algorithm on one problem. */
    public static String html(List<Result> runs) {
        return new SolveReport(runs).page().html();
    }

    private Page page() {
        String subtitle = "%s, %s from seed %s"
                .formatted(
                        best.setup().algorithm(),
                        Figures.count(runs.size(), "run"),
                        runs.get(0).seed());
        Page page = new Page(facts.label(), subtitle).add(Page.verdict(verdict()));
        runs.stream()
                .flatMap(run -> run.error().stream())
                .distinct()
                .limit(MOST_ROWS_OPEN)
                .forEach(error -> page.add(Page.warning("A run failed: " + error)));
        if (best.hasPoint()) {
            page.section("Answer", answer());
        }
        return page.section("Convergence", convergence(), runTable()).section("Setup", setup());
    }

    private String verdict() {
        if (!best.hasPoint()) {
            return "No evaluation gave a value.";
        }
        String value = facts.objectiveName() + " " + Figures.value(best.objective());
        if (!best.feasible()) {
            return "No feasible point was found. The nearest breaks the constraints by "
                    + Figures.digits(best.violation(), 3) + " in all, with " + value + ".";
        }
        if (facts.bestKnown().isEmpty()) {
            return "The best answer has " + value + ".";
        }
        double known = facts.bestKnown().getAsDouble();
        double error = facts.error(best.objective());
        String gap = known == 0
                ? Figures.digits(Math.abs(error), 3)
                : Figures.digits(100 * Math.abs(error / known), 2) + "%";
        String relation = Figures.value(best.objective()).equals(Figures.value(known))
                ? "which matches"
                : gap + (error > 0 ? " worse than" : " better than");
        return "The best answer has " + value + ", " + relation + " the best known value, " + Figures.value(known)
                + ".";
    }

    private List<Object> answer() {
        Answer answer = best.answer();
        List<Object> parts = new ArrayList<>();
        answer.lines().forEach((label, text) -> parts.add(tag("p", tag("b", label + ": "), text)));
        answer.timeline().map(AnswerFigures::schedule).ifPresent(parts::add);
        parts.add(Page.columns(
                AnswerFigures.variables(problem.space(), best.point()).stream().toList(),
                AnswerFigures.slack(problem.constraints(), best.constraints()).stream()
                        .toList()));
        Table table = Answers.table(problem, best.point());
        HtmlTable html = new HtmlTable(table.columns());
        table.rows().stream().limit(MOST_ROWS).forEach(row -> html.row(row.toArray()));
        int rows = table.rows().size();
        String title = "As a table (" + (rows > MOST_ROWS ? "the first " + MOST_ROWS + " of " : "")
                + Figures.count(rows, "row") + ")";
        parts.add(
                Page.foldable(title, rows <= MOST_ROWS_OPEN && answer.timeline().isEmpty(), html.toElement()));
        return parts;
    }

    private Element convergence() {
        List<String> label = List.of(best.setup().algorithm());
        List<Trace> traces = runs.stream().map(run -> Trace.of(run.trace())).toList();
        long evaluations = runs.stream().mapToLong(Result::evaluations).max().orElseThrow();
        Element figures = Page.columns(ProblemFigures.convergence(facts, label, List.of(traces), evaluations));
        double[] objectives = runs.stream()
                .filter(Result::feasible)
                .mapToDouble(Result::objective)
                .toArray();
        return runs.size() > 1 ? figures.add(ProblemFigures.boxPlot(facts, label, List.of(objectives))) : figures;
    }

    private Element runTable() {
        HtmlTable table =
                new HtmlTable("Seed", facts.objectiveName(), "Feasible", "Evaluations", "Seconds", "Ended by");
        runs.stream()
                .limit(MOST_ROWS)
                .forEach(run -> table.row(
                        new HtmlTable.Numeric((double) run.seed(), Long.toString(run.seed())),
                        run.objective(),
                        run.feasible() ? "yes" : "no",
                        run.evaluations(),
                        HtmlTable.number(run.seconds(), 3),
                        run.stop().id()));
        return table.toElement();
    }

    private Element setup() {
        Setup setup = best.setup();
        HtmlTable table = new HtmlTable("Setting", "Value").row("algorithm", setup.algorithm());
        setup.constraintHandler().ifPresent(handler -> table.row("constraint handler", handler));
        setup.parameters().forEach((name, value) -> table.row(name, Points.text(value)));
        best.problem().options().forEach((name, value) -> table.row("option " + name, Points.text(value)));
        return table.toElement();
    }
}
