package org.superpose.experiment.internal.reproduce;

import java.util.List;
import java.util.Optional;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.plan.Plan;

/**
 * Which rows of a paper are run, and how often. It never changes a row's budget.
 *
 * @param runs in place of the paper's
 */
public record Selection(
        Optional<Long> runs,
        Optional<List<String>> tables,
        Optional<Long> maxEvaluations,
        Optional<Long> maxDimension) {
    /** Every row, as often as in the paper. */
    public static final Selection ALL =
            new Selection(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** Returns a copy that takes from another what this one leaves open. */
    public Selection or(Selection other) {
        return new Selection(
                runs.or(other::runs),
                tables.or(other::tables),
                maxEvaluations.or(other::maxEvaluations),
                maxDimension.or(other::maxDimension));
    }

    /** Refuses a table that the paper lacks, and more runs than an experiment takes. */
    void check(Paper paper) {
        for (String table : tables.orElse(List.of())) {
            if (!paper.tables().contains(table)) {
                throw InputException.unknown("table of " + paper.id(), table, paper.tables());
            }
        }
        if (runs.orElse(1L) > Plan.MOST_RUNS) {
            throw new InputException("the limit is " + Figures.count(Plan.MOST_RUNS, "run") + ".");
        }
    }

    /** Tells whether a row is run, as far as that shows without opening its problem. */
    boolean takes(PrintedRow row) {
        return tables.map(names -> names.contains(row.table())).orElse(true)
                && row.evaluations() <= maxEvaluations.orElse(Long.MAX_VALUE);
    }

    boolean takes(Problem problem) {
        return problem.space().size() <= maxDimension.orElse(Long.MAX_VALUE);
    }

    String inWords() {
        return runs.map(count -> Figures.count(count, "run")).orElse("The paper's number of runs")
                + " of each row"
                + tables.map(names -> " in the tables " + String.join(", ", names))
                        .orElse("")
                + maxEvaluations
                        .map(most -> ", up to " + Figures.count(most, "evaluation"))
                        .orElse("")
                + maxDimension.map(most -> ", up to the dimension " + most).orElse("")
                + ".";
    }
}
