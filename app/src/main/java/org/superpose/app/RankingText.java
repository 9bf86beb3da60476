package org.superpose.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Score;
import org.superpose.experiment.internal.analysis.Statistics;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.report.Findings;
import org.superpose.experiment.internal.report.Reports;

/** What a terminal shows of an experiment: the ranking, the verdict, and where the rest is. */
final class RankingText {
    private RankingText() {}

    static void print(Results results, Path folder, PrintWriter out) {
        Statistics statistics = results.statistics();
        List<String> labels = results.algorithms();
        Columns table = new Columns().row("algorithm", "mean rank", "first places", "wins / ties / losses");
        for (int algorithm : statistics.bestFirst()) {
            Score score = statistics.score(algorithm);
            table.row(
                    labels.get(algorithm),
                    Figures.decimals(statistics.meanRank(algorithm), 2),
                    statistics.firstPlaces(algorithm),
                    score.isEmpty() ? Figures.NONE : score);
        }
        table.print(out, "");
        out.println();
        Findings findings = new Findings(results);
        out.println(Columns.printable(findings.verdict()));
        findings.caveats().forEach(out::println);
        out.println("Report: " + Columns.printable(folder.resolve(Reports.PAGE).toString()));
    }
}
