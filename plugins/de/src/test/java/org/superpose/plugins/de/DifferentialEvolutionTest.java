package org.superpose.plugins.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.testkit.Contracts;

class DifferentialEvolutionTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("de");
    }

    @Test
    void withFullCrossoverEachTrialIsOneIndividualPlusTheWeightedDifferenceOfTwoOthers() {
        List<Double> seen = new ArrayList<>();
        RealSpace wide = RealSpace.of(Variable.continuous("x", -100, 100).withStartRange(0, 1));
        try (Superpose superpose = Superpose.create()) {
            superpose
                    .solve(Problem.minimize(wide, x -> seen.add(x[0]) ? x[0] : 0))
                    .algorithm("de")
                    .parameters(Map.of("population", 4, "f", 0.7, "cr", 1))
                    .evaluations(8)
                    .seed(1)
                    .run();
        }
        for (int parent = 0; parent < 4; parent++) {
            List<Double> others = new ArrayList<>(seen.subList(0, 4));
            others.remove(parent);
            double trial = seen.get(4 + parent);
            assertThat(Collections2.permutations(others))
                    .anyMatch(three -> Math.abs(three.get(0) + 0.7 * (three.get(1) - three.get(2)) - trial) < 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.3, 30.7", "1, 100"})
    void crossoverKeepsOneVariableOfTheMutantAndEachOtherByChance(double rate, double expected) {
        Crossover crossover = new Crossover(RealSpace.box(100, 0, 1), new SplittableRandom(1));
        double kept = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] mutant = DoubleStream.generate(() -> 1).limit(100).toArray();
            crossover.apply(mutant, new double[100], rate);
            kept += Arrays.stream(mutant).sum() / 1000;
        }
        assertThat(kept).isCloseTo(expected, within(0.5));
    }

    @Test
    void aVariableThatLeavesTheBoxGoesHalfwayFromItsParentToTheBound() {
        double[] mutant = {-3, 12};
        new Crossover(RealSpace.box(2, 0, 10), new SplittableRandom(1)).apply(mutant, new double[] {4, 4}, 1);
        assertThat(mutant).containsExactly(2, 7);
    }
}
