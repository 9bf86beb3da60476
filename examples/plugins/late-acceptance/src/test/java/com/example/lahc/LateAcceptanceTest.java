package com.example.lahc;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.superpose.testkit.Contracts;

class LateAcceptanceTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("late-acceptance");
    }
}
