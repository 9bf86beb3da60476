package org.superpose.experiment.internal.tune;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.superpose.experiment.internal.analysis.Comparison;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.internal.text.Shell;

/**
 * What a tuning found.
 *
 * @param confirmation the chosen setting and the default, in this order
 */
public record Tuned(Tuning tuning, Effects effects, Results confirmation) {
    private static final int CHOSEN = 0;
    private static final int DEFAULT = 1;

    /** Returns the rank-sum test of the confirmation, unless that has too few runs. */
    Optional<Comparison> test() {
        return confirmation.statistics().find(CHOSEN, DEFAULT, Comparison.Test.RANK_SUM);
    }

    /** Returns the chosen setting as it is typed after {@code solve}. */
    public String flags() {
        return effects.chosen().entrySet().stream()
                .map(entry -> Shell.quoted(entry.getKey() + "=" + entry.getValue()))
                .collect(Collectors.joining(" -p ", "-p ", ""));
    }

    /** Says what the design ran. */
    public String method() {
        ProblemFacts problem = confirmation.problems().get(0);
        Design design = tuning.design();
        return "%s on %s. Design %s: %s with %s each, of %s."
                .formatted(
                        tuning.algorithm().id(),
                        problem.settings(),
                        design.name(),
                        Figures.count(design.rows().size(), "setting"),
                        Figures.count(tuning.runs(), "run"),
                        problem.limits());
    }

    /** Says how the chosen setting fared against the default. */
    public String verdict() {
        return test().map(test -> "On %s, the chosen setting %s the default (rank-sum p = %s)."
                        .formatted(
                                Figures.count(tuning.confirmationRuns(), "fresh seed"),
                                standing(test),
                                Figures.digits(test.result().p(), 2)))
                .orElse("The confirmation has too few runs for a test.");
    }

    private static String standing(Comparison test) {
        if (test.isWonBy(CHOSEN)) {
            return "is better than";
        }
        return test.isWonBy(DEFAULT) ? "is worse than" : "cannot be told from";
    }

    /** Returns what the reader must know before trusting the effects. */
    public List<String> caveats() {
        long lost = effects.deviations().lost();
        return lost == 0
                ? List.of()
                : List.of(
                        Figures.count(lost, "run") + " of the design failed or found no feasible point. Each counts as"
                                + " twice the worst deviation of the others, and at least as 1.");
    }
}
