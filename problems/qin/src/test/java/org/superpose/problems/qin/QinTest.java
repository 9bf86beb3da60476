package org.superpose.problems.qin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.superpose.Superpose;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.Oracle;

class QinTest {
    @RegisterExtension
    static final Oracle ORACLE = new Oracle("qin", "classic.tsv");

    @TestFactory
    Stream<DynamicTest> matchesTheOracleInPlaceAndShifted() {
        return Stream.concat(ORACLE.values(), ORACLE.shifts());
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Stream.of("weierstrass", "noncontinuous-rastrigin")
                .map(ORACLE::open)
                .flatMap(Contracts::problem);
    }

    @Test
    void allFunctionsScaleAndDefaultToThirty() {
        Superpose superpose = ORACLE.superpose();
        assertThat(superpose.expand("qin:scalable@7"))
                .hasSize(13)
                .allMatch(id -> superpose.open(id).problem().space().size() == 7);
        assertThat(superpose.open("qin:levy").problem().space().size()).isEqualTo(30);
    }
}
