package org.superpose.experiment.internal.reproduce;

import java.util.Locale;
import org.superpose.api.problem.Sense;

/**
 * Judges a row by asking whether our runs could be further runs of the paper's program. So the margin rests on the
 * paper's deviation: with ours in it, an erratic search would pass for any figure.
 *
 * @param tolerance the least margin
 */
public record Rule(Statistic statistic, double tolerance) {
    static final String IN_WORDS = """
            A row is reproduced if our figure is within a margin of the printed one, and otherwise better or worse. \
            The margin is three standard errors, 3 s √(1/n + 1/m) for n printed and m measured runs, plus half a unit \
            of the last printed digit, and at least 1e-8 unless a table's readings say otherwise. s is the printed \
            deviation. Where there is none it is ours, but at most the printed figure's distance from the best known \
            value. A row with a failed or infeasible run is worse. A row whose figures contradict each other or a \
            proven optimum is impossible as printed, whatever we measure.""";

    private static final int STANDARD_ERRORS = 3;

    /** Which of our figures is compared. The median is set against the printed mean. */
    enum Statistic {
        MEAN,
        MEDIAN,
        BEST,
        HITS
    }

    /** Names the printed figure that is compared. */
    public String claimName() {
        return statistic == Statistic.MEDIAN ? "mean" : findingName();
    }

    /** Names our figure that is compared. */
    public String findingName() {
        return statistic == Statistic.HITS ? "hit rate" : statistic.name().toLowerCase(Locale.ROOT);
    }

    Printed claim(PrintedRow row) {
        return switch (statistic) {
            case MEAN, MEDIAN -> row.mean();
            case BEST -> row.best();
            case HITS -> new Printed(row.hits().value() / row.runs(), 0);
        };
    }

    double finding(Measured measured) {
        return switch (statistic) {
            case MEAN -> measured.mean();
            case MEDIAN -> measured.median();
            case BEST -> measured.best();
            case HITS -> measured.hits();
        };
    }

    /** Returns NaN for a row that was not run. */
    double margin(PrintedRow row, Measured measured) {
        if (measured.runs() == 0) {
            return Double.NaN;
        }
        double standardError = deviation(row, measured) * Math.sqrt(1.0 / row.runs() + 1.0 / measured.runs());
        return Math.max(tolerance, STANDARD_ERRORS * standardError + claim(row).rounding());
    }

    private double deviation(PrintedRow row, Measured measured) {
        double claim = claim(row).value();
        if (statistic == Statistic.HITS) {
            return Math.sqrt(claim * (1 - claim));
        }
        if (row.sd().exists()) {
            return row.sd().value();
        }
        double ours = Double.isNaN(measured.sd()) ? 0 : measured.sd();
        return Double.isNaN(measured.optimum()) ? ours : Math.min(ours, Math.abs(claim - measured.optimum()));
    }

    /** Judges a row that was run. */
    Verdict judge(PrintedRow row, Measured measured) {
        Sense sense = statistic == Statistic.HITS ? Sense.MAXIMIZE : measured.sense();
        double lag = sense.signed(finding(measured) - claim(row).value());
        if (measured.lost() > 0) {
            return Verdict.WORSE;
        }
        if (Math.abs(lag) <= margin(row, measured)) {
            return Verdict.REPRODUCED;
        }
        return lag < 0 ? Verdict.BETTER : Verdict.WORSE;
    }
}
