package org.superpose.experiment.internal.report;

import java.util.List;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.store.StoredRun;
import org.superpose.internal.text.Csv;

/** The runs, and their summary by algorithm and problem. A figure that does not exist is an empty cell. */
final class CsvTables {
    private CsvTables() {}

    static String runs(Results results) {
        StringBuilder csv = new StringBuilder("algorithm,problem,seed,objective,feasible,evaluations,seconds\n");
        for (Sample sample : results.samples()) {
            for (StoredRun run : sample.runs()) {
                csv.append(Csv.row(List.of(
                        sample.algorithm(),
                        sample.problem().label(),
                        run.seed(),
                        run.objective(),
                        run.feasible(),
                        run.evaluations(),
                        run.seconds())));
            }
        }
        return csv.toString();
    }

    static String summary(Results results) {
        StringBuilder csv = new StringBuilder(
                "algorithm,problem,runs,feasible,failed,best,median,mean,worst,sd,success_rate,best_known,mean_evaluations,mean_seconds\n");
        for (Sample sample : results.samples()) {
            csv.append(Csv.row(List.of(
                    sample.algorithm(),
                    sample.problem().label(),
                    sample.runs().size(),
                    sample.feasibleRuns(),
                    sample.failedRuns(),
                    sample.best(),
                    sample.median(),
                    sample.mean(),
                    sample.worst(),
                    sample.deviation(),
                    sample.successRate(),
                    sample.problem().bestKnown().orElse(Double.NaN),
                    sample.meanEvaluations(),
                    sample.meanSeconds())));
        }
        return csv.toString();
    }
}
