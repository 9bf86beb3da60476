package org.superpose.problems.cec2013;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.Oracle;

class Cec2013Test {
    @RegisterExtension
    static final Oracle ORACLE = new Oracle("cec2013", "cec2013.tsv");

    @TestFactory
    Stream<DynamicTest> matchesTheOracle() {
        return ORACLE.values();
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Stream.of("f12@10", "f18@5", "f28@10").map(ORACLE::open).flatMap(Contracts::problem);
    }
}
