package org.superpose.experiment.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.internal.text.WholeFiles;

/** Writes every report of an experiment. Each file appears whole or not at all. */
public final class Reports {
    public static final String PAGE = "report.html";

    private static final String RUNS = "runs.csv";
    private static final String SUMMARY = "summary.csv";
    private static final String STATISTICS = "statistics.json";
    private static final String TABLES = "tables.tex";
    private static final String IOH = "ioh";

    /** What it writes or replaces in the folder. */
    public static final List<String> NAMES = List.of(PAGE, RUNS, SUMMARY, STATISTICS, TABLES, IOH);

    private Reports() {}

    public static void write(Results results, Path folder) throws IOException {
        WholeFiles.write(folder.resolve(RUNS), CsvTables.runs(results));
        WholeFiles.write(folder.resolve(SUMMARY), CsvTables.summary(results));
        WholeFiles.write(folder.resolve(STATISTICS), new StatisticsJson(results).text());
        WholeFiles.write(folder.resolve(TABLES), new LatexTables(results).text());
        WholeFiles.write(folder.resolve(PAGE), new ExperimentPage(results).html());
        new IohExport(results).replace(folder.resolve(IOH));
    }
}
