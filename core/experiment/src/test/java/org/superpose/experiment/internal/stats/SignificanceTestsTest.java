package org.superpose.experiment.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class SignificanceTestsTest {
    private static final double LAST = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvFileSource(resources = "scipy-cases.tsv", delimiter = '\t')
    void agreesWithSciPy(String test, double expected, String data) {
        List<double[]> samples = Arrays.stream(data.split(";"))
                .map(sample -> Arrays.stream(sample.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        double p = switch (test) {
            case "rank-sum" ->
                SignificanceTests.rankSum(samples.get(0), samples.get(1)).p();
            case "signed-rank" -> SignificanceTests.signedRank(samples.get(0)).p();
            case "paired-t" -> SignificanceTests.pairedT(samples.get(0)).p();
            default -> Friedman.of(samples).p();
        };
        assertThat(p).isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void equalSamplesDoNotDiffer() {
        double[] zeros = {0, -0.0, 0};
        assertThat(SignificanceTests.rankSum(zeros, zeros)).isEqualTo(new TestResult(1, 0.5));
        assertThat(SignificanceTests.signedRank(zeros)).isEqualTo(new TestResult(1, 0));
        assertThat(SignificanceTests.pairedT(zeros)).isEqualTo(new TestResult(1, 0));
        assertThat(Friedman.of(List.of(zeros, zeros))).isEqualTo(new Friedman(List.of(2.0, 2.0, 2.0), 2, 0, 1));
    }

    @Test
    void anInfiniteValueCountsAsTheGreatest() {
        assertThat(SignificanceTests.rankSum(new double[] {1, 2, LAST}, new double[] {3, LAST, LAST}))
                .isEqualTo(SignificanceTests.rankSum(new double[] {1, 2, 9}, new double[] {3, 9, 9}));
        assertThat(SignificanceTests.signedRank(new double[] {-1, 2, -LAST, -LAST}))
                .isEqualTo(SignificanceTests.signedRank(new double[] {-1, 2, -9, -9}));
    }

    @Test
    void theEffectIsTheShareOfPairsThatTheFirstSampleWins() {
        assertThat(SignificanceTests.rankSum(new double[] {1, 3}, new double[] {3, 4})
                        .effect())
                .isEqualTo(3.5 / 4);
    }

    @Test
    void tinyDifferencesKeepTheirSignificance() {
        assertThat(SignificanceTests.pairedT(new double[] {1e-200, 2e-200, 4e-200})
                        .p())
                .isCloseTo(SignificanceTests.pairedT(new double[] {1, 2, 4}).p(), within(1e-12));
    }

    @Test
    void holmMultipliesByTheTestsLeftAndKeepsTheOrder() {
        assertThat(SignificanceTests.holm(new double[] {0.04, 0.01, 0.03, 0.005, 0.9}))
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.025, 0.9}, within(1e-15));
    }

    /** Table 5a of Demšar, "Statistical comparisons of classifiers over multiple data sets", JMLR 7, 2006. */
    @ParameterizedTest
    @CsvSource({"2, 1.960", "4, 2.569", "10, 3.164"})
    void theCriticalDifferenceFollowsThePrintedTable(int treatments, double q) {
        Friedman friedman = new Friedman(Collections.nCopies(treatments, 1.0), 14, 0, 1);
        assertThat(friedman.criticalDifference(0.05) / Math.sqrt(treatments * (treatments + 1) / 6.0 / 14))
                .isCloseTo(q, within(5e-4));
    }
}
