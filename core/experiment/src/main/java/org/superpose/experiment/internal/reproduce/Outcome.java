package org.superpose.experiment.internal.reproduce;

import java.util.Optional;
import org.superpose.experiment.internal.page.Figures;

/**
 * A printed row beside our figures.
 *
 * @param obstacle why its problem could not be opened
 */
public record Outcome(PrintedRow row, Rule rule, Measured measured, Optional<String> obstacle) {
    public Verdict verdict() {
        if (row.isImpossible()) {
            return Verdict.IMPOSSIBLE;
        }
        if (measured.runs() == 0) {
            return obstacle.isPresent() ? Verdict.NO_DATA : Verdict.NOT_RUN;
        }
        return rule.judge(row, measured);
    }

    /** Returns the printed figure that is compared. */
    public double claim() {
        return rule.claim(row).value();
    }

    /** Returns our figure that is compared. */
    public double finding() {
        return rule.finding(measured);
    }

    public double margin() {
        return rule.margin(row, measured);
    }

    /** Says why runs are missing from our figures, or returns an empty string. */
    public String remark() {
        return measured.lost() > 0
                ? measured.lost() + " of " + Figures.count(measured.runs(), "run") + " infeasible or failed"
                : obstacle.orElse("");
    }
}
