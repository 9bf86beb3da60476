package org.superpose.experiment.internal.reproduce;

import static org.superpose.experiment.internal.page.Element.tag;
import static org.superpose.experiment.internal.page.HtmlTable.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.superpose.experiment.internal.page.Axis;
import org.superpose.experiment.internal.page.BarChart;
import org.superpose.experiment.internal.page.Element;
import org.superpose.experiment.internal.page.HtmlTable;
import org.superpose.experiment.internal.page.Page;
import org.superpose.experiment.internal.study.StudyFolder;

/** The page of a reproduction: the tally first, then each table beside our figures. */
final class ReproductionPage {
    private static final int SPREAD_DIGITS = 2;

    private ReproductionPage() {}

    static Page of(Ledger ledger, List<String> warnings) {
        Paper paper = ledger.paper();
        Page page = new Page("Reproduction of " + paper.id(), paper.source())
                .add(Page.verdict(tag("b", ledger.tally()), " ", ledger.method()))
                .add(warnings.stream().map(Page::warning).toList())
                .add(Page.figure("verdicts", bars(ledger), "The rows of the paper's tables, by verdict."))
                .section(
                        "Rule and readings",
                        tag("p", Rule.IN_WORDS),
                        tag(
                                "ul",
                                paper.readings().stream()
                                        .map(text -> tag("li", text))
                                        .toList()));
        ledger.parts().forEach((part, outcomes) -> page.section(part.name(), section(part, outcomes)));
        return page;
    }

    private static Element bars(Ledger ledger) {
        List<BarChart.Bar> bars = new ArrayList<>();
        ledger.counts()
                .forEach((verdict, count) ->
                        bars.add(new BarChart.Bar(verdict.toString(), count.doubleValue(), 0, count.toString())));
        return BarChart.of(Axis.linear("rows", 0, ledger.outcomes().size()), bars);
    }

    private static List<Element> section(Part part, List<Outcome> outcomes) {
        Element heading = tag("p", part.heading() + ". ");
        if (outcomes.stream().anyMatch(outcome -> outcome.measured().runs() > 0)) {
            heading.add(StudyFolder.link(part.name(), "Settings, curves and runs"));
        }
        Rule rule = part.rule();
        HtmlTable table = new HtmlTable(
                "table",
                "algorithm",
                "problem",
                "evaluations",
                "our runs",
                "printed best",
                "our best",
                "printed " + rule.claimName(),
                "our " + rule.findingName(),
                "margin",
                "verdict");
        HtmlTable notes = new HtmlTable("table", "algorithm", "problem", "note");
        for (Outcome outcome : outcomes) {
            PrintedRow row = outcome.row();
            table.row(
                    row.table(),
                    tag("span", row.algorithm()),
                    tag("span", row.problem()),
                    row.evaluations(),
                    outcome.measured().runs(),
                    row.best().value(),
                    outcome.measured().best(),
                    outcome.claim(),
                    outcome.finding(),
                    number(outcome.margin(), SPREAD_DIGITS),
                    verdict(outcome));
            if (!note(outcome).isEmpty()) {
                notes.row(row.table(), row.algorithm(), tag("span", row.problem()), note(outcome));
            }
        }
        return outcomes.stream().allMatch(outcome -> note(outcome).isEmpty())
                ? List.of(heading, table.toElement())
                : List.of(heading, table.toElement(), Page.foldable("Notes", false, notes.toElement()));
    }

    private static Element verdict(Outcome outcome) {
        Verdict verdict = outcome.verdict();
        boolean standsOut = verdict == Verdict.WORSE || verdict == Verdict.IMPOSSIBLE;
        return tag("span", standsOut ? tag("b", verdict) : verdict).with("title", note(outcome));
    }

    private static String note(Outcome outcome) {
        return Stream.of(outcome.remark(), outcome.row().note())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
