package com.example.tsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.space.Point;
import org.superpose.api.text.TextFile;
import org.superpose.testkit.Contracts;

class TspFamilyTest {
    private static final String HEADER = "DIMENSION: 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n";

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.problem("tsp:grid36.tsp");
    }

    @Test
    void roundsEachEdge() {
        Tour tour = new Tour(TsplibReader.read(TextFile.of("a.tsp", HEADER + "1 0 0\n2 1.0e+00 1\n3 0 2.6\n")));
        try (Superpose superpose = Superpose.create()) {
            // The edges are 1.41, 1.89 and 2.6 long.
            assertEquals(1 + 2 + 3, superpose.evaluate(tour, Point.ofOrder(0, 1, 2)).objective());
        }
    }

    @Test
    void namesTheLineOfAFault() {
        TextFile file = TextFile.of("a.tsp", HEADER + "1 0 0\n1 3 4\n");
        InputException refusal = assertThrows(InputException.class, () -> TsplibReader.read(file));
        assertEquals("a.tsp, line 5: city 1 comes twice.", refusal.getMessage());
    }
}
