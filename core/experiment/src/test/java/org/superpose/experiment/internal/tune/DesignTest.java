package org.superpose.experiment.internal.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.api.InputException;

class DesignTest {
    private static Design design(String levelCounts, String name) {
        int[] counts = Arrays.stream(levelCounts.split(" "))
                .mapToInt(Integer::parseInt)
                .toArray();
        List<Factor> factors = IntStream.range(0, counts.length)
                .mapToObj(i -> new Factor(
                        "f" + i,
                        IntStream.range(0, counts[i])
                                .mapToObj(Integer::toString)
                                .toList()))
                .toList();
        return Design.of(factors, Optional.of(name).filter(text -> !text.isEmpty()));
    }

    @ParameterizedTest
    @CsvSource({
        "3, '', grid, 3",
        "3 3, '', L9, 9",
        "3 3 3, '', L9, 9",
        "3 3 3 3, '', L27, 27",
        "3 3 3 3, L9, L9, 9",
        "3 3 3 3, grid, grid, 81",
        "3 3 3 3 3 3 3 3 3 3 3 3 3, L27, L27, 27",
        "2 2 2 2 2, '', L8, 8",
        "5 5 5, '', L25, 25",
        "4 4 4, '', grid, 64",
        "2 3 3, '', grid, 18"
    })
    void everyPairOfLevelsOccursEquallyOften(String levels, String asked, String name, int size) {
        Design design = design(levels, asked);

        assertThat(design.name()).isEqualTo(name);
        assertThat(design.rows()).hasSize(size).doesNotHaveDuplicates();
        for (int one = 0; one < design.factors().size(); one++) {
            for (int other = 0; other < one; other++) {
                assertBalanced(design, one, other);
            }
        }
    }

    private static void assertBalanced(Design design, int one, int other) {
        int pairs = design.factors().get(one).levels().size()
                * design.factors().get(other).levels().size();
        Map<List<Integer>, Long> counts = design.rows().stream()
                .collect(Collectors.groupingBy(row -> List.of(row.get(one), row.get(other)), Collectors.counting()));
        assertThat(counts.values()).containsOnly((long) design.rows().size() / pairs);
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> design("3 3 3 3 3", "L9")).hasMessageContaining("These do: L27, L81, L243, grid.");
        assertThatThrownBy(() -> design("4 ".repeat(40), "")).hasMessageContaining("more than 1000 settings");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate", "rate=1", "=1,2", "rate=1,,2", "rate=0.5,0.50"})
    void aFactorNeedsANameAndDistinctLevels(String text) {
        assertThatThrownBy(() -> Factor.parse(text)).isInstanceOf(InputException.class);
    }

    @Test
    void levelsMayBeLists() {
        assertThat(Factor.parse("members=a,b; c").levels()).containsExactly("a,b", "c");
    }

    /** The expected values are from least-squares fits with and without each factor, by NumPy and SciPy. */
    @Test
    void theAnalysisOfVarianceAgreesWithRegression() {
        double[][] response = {{12, 15}, {14, 13}, {19, 22}, {11, 9}, {17, 18}, {16, 20}, {23, 21}, {20, 26}, {31, 28}};

        Anova anova = Anova.of(design("3 3 3", ""), response);

        assertThat(anova.lines()).extracting(Anova.Source::freedom).containsExactly(2, 2, 2, 11, 17);
        assertThat(anova.error().squares()).isCloseTo(62.6111111111, within(1e-9));
        assertThat(anova.factors().stream().mapToDouble(Anova.Source::p).toArray())
                .containsExactly(new double[] {3.14336277099e-5, 6.97484587259e-4, 0.193648341581}, within(1e-11));
    }

    @Test
    void equalResponsesGiveNoEffectAndAFullArrayNoTest() {
        double[][] equal = Collections.nCopies(9, new double[] {0.1}).toArray(double[][]::new);
        double[][] additive =
                IntStream.range(0, 9).mapToObj(row -> new double[] {0.1 * row}).toArray(double[][]::new);

        assertThat(Anova.of(design("3 3 3", ""), equal).factors())
                .extracting(Anova.Source::p)
                .containsOnly(1.0);
        assertThat(Anova.of(design("3 3 3", ""), additive).factors())
                .extracting(Anova.Source::p)
                .containsExactly(0.0, 0.0, 1.0);
        assertThat(Anova.of(design("3 3 3 3", "L9"), additive).factors()).allMatch(source -> Double.isNaN(source.p()));
    }
}
