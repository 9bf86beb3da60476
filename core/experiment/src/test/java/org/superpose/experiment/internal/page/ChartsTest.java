package org.superpose.experiment.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartsTest {
    @Test
    void textStaysText() {
        assertThat(Element.tag("td", "</script> & \"").with("title", "\"><b>"))
                .hasToString("<td title=\"&quot;&gt;&lt;b&gt;\">&lt;/script&gt; &amp; &quot;</td>");
    }

    @Test
    void ticksAreRound() {
        assertThat(Axis.linear("", -0.13, 0.31).ticks())
                .extracting(Axis.Tick::label)
                .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
        assertThat(Axis.logarithmic("", 1e-30, 50).ticks())
                .extracting(Axis.Tick::exponent)
                .containsExactly("−28", "−24", "−20", "−16", "−12", "−8", "−4", "0");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "5, 5", "-1.7e308, 1.7e308", "1e-320, 2e-320", "1e15, 1000000000000001", "1.79e308, 1.79e308"})
    void anyRangeGivesAnAxis(double min, double max) {
        Axis axis = Axis.around("", min, max);
        assertThat(axis.ticks()).hasSizeBetween(2, 9);
        assertThat(axis.share(min)).isBetween(0.0, axis.share(max));
    }

    @Test
    void barsJoinTheRanksThatLieWithinTheCriticalDifference() {
        assertThat(CriticalDifferenceDiagram.groups(new double[] {1, 1.5, 2, 2.8, 5}, 1))
                .containsExactly(new int[] {0, 2}, new int[] {2, 3});
    }

    @Test
    void onlyAllIsAHundredPercent() {
        assertThat(DoubleStream.of(0, 0.001, 0.999, 1).mapToObj(Figures::percent))
                .containsExactly("0%", "1%", "99%", "100%");
    }
}
