package org.superpose.app;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.Superpose;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.reproduce.Ledger;
import org.superpose.experiment.internal.reproduce.Outcome;
import org.superpose.experiment.internal.reproduce.Paper;
import org.superpose.experiment.internal.reproduce.Papers;
import org.superpose.experiment.internal.reproduce.PrintedRow;
import org.superpose.experiment.internal.reproduce.Reproduction;
import org.superpose.experiment.internal.reproduce.Rule;
import org.superpose.experiment.internal.reproduce.Selection;
import org.superpose.experiment.internal.reproduce.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sets a paper's printed results beside measured ones. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(
        description = "Run a paper's experiments again, and judge each row of its tables.",
        footer = {
            "",
            "Papers come with their algorithms' plugins. A whole paper can take hours; the options above choose",
            "rows, and never change a row's budget. Each finished run is stored, and is not done again."
        })
final class ReproduceCommand extends PlanRunningCommand {
    @CommandLine.Parameters(paramLabel = "PAPER", description = "The paper's id. An unknown one lists those installed.")
    String paperId;

    @Option(names = "--quick", description = "A few runs of the cheaper tables.")
    boolean quick;

    @Option(
            names = "--runs",
            paramLabel = "R",
            converter = Converters.Count.class,
            description = "The runs of each row (default: as in the paper).")
    @Nullable
    Long runs;

    @Option(names = "--tables", paramLabel = "TABLE", split = ",", description = "Run only the rows of these tables.")
    @Nullable
    List<String> tables;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Leave out the rows with a larger budget.")
    @Nullable
    Long maxEvaluations;

    @Option(
            names = "--max-dimension",
            paramLabel = "D",
            converter = Converters.Count.class,
            description = "Leave out the rows with a larger problem.")
    @Nullable
    Long maxDimension;

    @Option(names = "--seed", paramLabel = "S", description = "The first run's seed (default: 1).")
    int seed = 1;

    @Override
    int run(Superpose superpose) throws IOException {
        Paper paper = Papers.find(superpose.catalog(), paperId);
        Selection selection = new Selection(
                        Optional.ofNullable(runs),
                        Optional.ofNullable(tables),
                        Optional.ofNullable(maxEvaluations),
                        Optional.ofNullable(maxDimension))
                .or(quick ? paper.quick() : Selection.ALL);
        Reproduction reproduction = new Reproduction(superpose, paper, selection, seed);
        reproduction.warnings().forEach(this::warn);
        return runStudy(superpose, runner -> print(reproduction.run(runner, folder)));
    }

    private void print(Ledger ledger) {
        out().println(Columns.printable(ledger.paper().source()));
        ledger.parts().forEach((part, outcomes) -> {
            List<Outcome> shown = outcomes.stream()
                    .filter(outcome -> outcome.verdict() != Verdict.NOT_RUN)
                    .toList();
            if (!shown.isEmpty()) {
                out().println();
                out().println(Columns.printable(part.heading()));
                columns(part.rule(), shown).print(out(), "  ");
            }
        });
        out().println();
        out().println(Columns.printable(ledger.method()));
        out().println(ledger.tally());
    }

    private static Columns columns(Rule rule, List<Outcome> outcomes) {
        Columns columns = new Columns()
                .row(
                        "table",
                        "algorithm",
                        "problem",
                        "evaluations",
                        "printed best",
                        "our best",
                        "printed " + rule.claimName(),
                        "our " + rule.findingName(),
                        "margin",
                        "verdict");
        for (Outcome outcome : outcomes) {
            PrintedRow row = outcome.row();
            columns.row(
                    row.table(),
                    row.algorithm(),
                    row.problem(),
                    row.evaluations(),
                    Figures.value(row.best().value()),
                    Figures.value(outcome.measured().best()),
                    Figures.value(outcome.claim()),
                    Figures.value(outcome.finding()),
                    Figures.digits(outcome.margin(), 2),
                    outcome.verdict() + (outcome.measured().lost() > 0 ? " (" + outcome.remark() + ")" : ""));
        }
        return columns;
    }
}
