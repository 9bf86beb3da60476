package org.superpose.experiment.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.api.problem.Sense;

class RuleTest {
    private static final Rule MEANS = new Rule(Rule.Statistic.MEAN, 1e-8);

    private static Printed printed(String text) {
        return text.isEmpty() ? Printed.NONE : Printed.parse(text);
    }

    private static PrintedRow row(String mean, String sd, String hits, String note) {
        return new PrintedRow("1", "a", "p", 100, 4, Printed.NONE, printed(mean), printed(sd), printed(hits), note);
    }

    private static Measured runs(double... figures) {
        return Measured.of(figures, Double.NaN, 0, Sense.MINIMIZE);
    }

    /** With four runs on each side and a deviation of 1, three standard errors are 2.121. */
    @ParameterizedTest
    @CsvSource({
        "10.00, 1, 12.12, REPRODUCED",
        "10.00, 1, 12.13, WORSE",
        "10.00, 1, 7.88, REPRODUCED",
        "10.00, 1, 7.87, BETTER",
        "1.267E+03, 0, 1267.49, REPRODUCED",
        "1.267E+03, 0, 1267.51, WORSE",
        "0.00, 0, 9e-9, REPRODUCED",
        "0.00, 0, 0.001, WORSE"
    })
    void theMarginIsThreeStandardErrorsAndTheRounding(String mean, String sd, double ours, Verdict expected) {
        assertThat(MEANS.judge(row(mean, sd, "", ""), runs(ours, ours, ours, ours)))
                .isEqualTo(expected);
    }

    @Test
    void ourOwnScatterExcusesNothing() {
        Measured erratic = runs(0, 0, 0, 4000);

        assertThat(MEANS.judge(row("0.36", "0.01", "", ""), erratic)).isEqualTo(Verdict.WORSE);
        assertThat(MEANS.judge(row("0.36", "", "", ""), erratic)).isEqualTo(Verdict.WORSE);
        assertThat(MEANS.judge(row("900.0", "", "", ""), erratic)).isEqualTo(Verdict.REPRODUCED);
    }

    @Test
    void aMedianOverlooksAStalledRunButNoInfeasibleOne() {
        Rule medians = new Rule(Rule.Statistic.MEDIAN, 1e-8);

        assertThat(medians.judge(row("5.0", "0", "", ""), runs(5, 5, 5, 99))).isEqualTo(Verdict.REPRODUCED);
        assertThat(medians.judge(row("5.0", "0", "", ""), runs(5, 5, 5, Double.NaN)))
                .isEqualTo(Verdict.WORSE);
    }

    @Test
    void moreProfitAndMoreHitsAreBetter() {
        Measured profit = Measured.of(new double[] {20, 22}, 0.5, 22, Sense.MAXIMIZE);
        Rule hits = new Rule(Rule.Statistic.HITS, 1e-8);

        assertThat(profit.best()).isEqualTo(22);
        assertThat(MEANS.judge(row("10.0", "1", "", ""), profit)).isEqualTo(Verdict.BETTER);
        assertThat(Stream.of("0", "3", "4").map(count -> hits.judge(row("", "", count, ""), profit)))
                .containsExactly(Verdict.BETTER, Verdict.REPRODUCED, Verdict.WORSE);
    }

    @Test
    void anImpossibleRowStaysSoWhateverWeMeasure() {
        PrintedRow row = row("5.0", "1", "", "worst 4; impossible: mean above worst");

        assertThat(Stream.of(runs(5, 5), Measured.NONE)
                        .map(ours -> new Outcome(row, MEANS, ours, Optional.empty()).verdict()))
                .containsOnly(Verdict.IMPOSSIBLE);
        assertThat(row("5.0", "1", "", "unlikely, but not impossible").isImpossible())
                .isFalse();
    }
}
