package org.superpose.plugins.cmaes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.testkit.Contracts;

class CoordinateSearchTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("coordinate-search");
    }

    @Test
    void triesAStepDownThenHalfAStepUpAndHalvesTheStepWhenBothFail() {
        List<Double> seen = new ArrayList<>();
        Problem problem = Problem.minimize(RealSpace.box(1, 0, 100), x -> seen.add(x[0]) ? Math.abs(x[0] - 68) : 0);
        try (Superpose superpose = Superpose.create()) {
            superpose
                    .solve(problem)
                    .algorithm("coordinate-search")
                    .start(Point.ofReals(50))
                    .evaluations(7)
                    .seed(1)
                    .run();
        }
        assertThat(seen.stream().map(Math::rint)).containsExactly(50.0, 10.0, 70.0, 30.0, 90.0, 50.0, 80.0);
    }
}
