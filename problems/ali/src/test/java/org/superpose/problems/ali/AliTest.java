package org.superpose.problems.ali;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.Point;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.Oracle;

class AliTest {
    @RegisterExtension
    static final Oracle ORACLE = new Oracle("ali", "classic.tsv");

    @TestFactory
    Stream<DynamicTest> matchesTheOracleInPlaceAndShifted() {
        return Stream.concat(ORACLE.values(), ORACLE.shifts());
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Stream.of("epistatic-michalewicz@5", "odd-square@20", "multi-gaussian")
                .map(ORACLE::open)
                .flatMap(Contracts::problem);
    }

    @Test
    void justThreeFunctionsAreMaximised() {
        Superpose superpose = ORACLE.superpose();
        assertThat(superpose.expand("ali:all"))
                .filteredOn(id -> superpose.open(id).problem().sense() == Sense.MAXIMIZE)
                .containsExactly(
                        "ali:cosine-mixture@2", "ali:cosine-mixture@4", "ali:exponential@10", "ali:multi-gaussian@2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            branin@3           | ali:branin has no dimension 3. It has: 2.
            shekel-foxholes@7  | It has: 5, 10.
            odd-square@21      | It has: 2 to 20.
            ackley@1           | It has: 2 to 100000.
            ackley@900000000   | It has: 2 to 100000.
            powell-quadratic@8 | It has: 4.
            akley@10           | Did you mean 'ackley'?
            """)
    void refusesWhatDoesNotExist(String name, String message) {
        assertThatThrownBy(() -> ORACLE.superpose().open("ali:" + name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theOptimumAndBoxFollowTheDimension() {
        Problem trid = ORACLE.superpose().open("ali:neumaier-3@3").problem();
        assertThat(trid.space().asReal().upper(0)).isEqualTo(9);
        assertThat(trid.bestKnown()).hasValue(-7);
        assertThat(ORACLE.superpose()
                        .evaluate(trid, Point.ofReals(new double[] {1, 2, 3}))
                        .objective())
                .isEqualTo((0 + 1 + 4) - (2 + 6));
    }
}
