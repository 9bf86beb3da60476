package org.superpose.problems.cec2020;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.space.Point;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.Oracle;
import org.superpose.testkit.internal.Prerequisites;

class Cec2020Test {
    @RegisterExtension
    static final Oracle ORACLE = new Oracle("cec2020", "cec2020.tsv");

    @TestFactory
    Stream<DynamicTest> matchesTheOracle() {
        return ORACLE.values();
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Stream.of("f3@10", "f6@5", "f10@20").map(ORACLE::open).flatMap(Contracts::problem);
    }

    @Test
    void aSuiteKeepsTheFunctionsOfItsDimension() {
        assertThat(ORACLE.superpose().expand("cec2020:all@10")).hasSize(10);
        assertThat(ORACLE.superpose().expand("cec2020:all@5")).hasSize(9).doesNotContain("cec2020:f7@5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f7@5   | cec2020:f7 has no dimension 5. It has: 10, 15, 20.
            f1@30  | It has: 5, 10, 15, 20.
            f1     | cec2020:f1 needs a dimension, as in cec2020:f1@5.
            f11@10 | Did you mean
            """)
    void refusesWhatDoesNotExist(String name, String message) {
        assertThatThrownBy(() -> ORACLE.superpose().open("cec2020:" + name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAnInstanceNumber() {
        Prerequisites.shared("data"); // The number is found unused only once the problem is open.
        assertThatThrownBy(() -> ORACLE.open("f1@5#2"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cec2020:f1 is a single problem");
    }

    @Test
    void missingDataSaysWhereItIsPublished(@TempDir Path empty) {
        try (Superpose superpose = Superpose.builder().dataFolder(empty).build()) {
            assertThatThrownBy(() -> superpose.open("cec2020:f4@10"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("cec2020/shift_data_7.txt", empty.toString(), "Software.zip");
        }
    }

    @Test
    void staysFiniteWhereAllWeightsUnderflow() {
        Point far = Point.ofReals(new double[] {1e5, 1e5, 1e5, 1e5, 1e5});
        assertThat(ORACLE.superpose().evaluate(ORACLE.open("f8@5"), far).objective())
                .isFinite()
                .isGreaterThan(2200);
    }
}
