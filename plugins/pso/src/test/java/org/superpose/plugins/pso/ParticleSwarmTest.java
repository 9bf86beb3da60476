package org.superpose.plugins.pso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.testkit.Contracts;

class ParticleSwarmTest {
    @AutoClose
    private static final Superpose SUPERPOSE = Superpose.create();

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.algorithm("pso");
    }

    @Test
    void bothTopologiesConvergeOnABowlAndTheRingIsSlower() {
        assertThat(errorWith("global")).isLessThan(errorWith("ring"));
        assertThat(errorWith("ring")).isLessThan(1e-6);
    }

    @Test
    void withoutPullsAParticleFliesStraightAndSlowsByItsInertia() {
        List<Double> seen = new ArrayList<>();
        RealSpace wide = RealSpace.of(Variable.continuous("x", -100, 100).withStartRange(0, 1));
        SUPERPOSE
                .solve(Problem.minimize(wide, x -> seen.add(x[0]) ? x[0] : 0))
                .algorithm("pso")
                .parameters(Map.of("particles", 2, "inertia", 0.6, "cognitive", 0, "social", 0))
                .evaluations(6)
                .seed(1)
                .run();
        assertThat((seen.get(4) - seen.get(2)) / (seen.get(2) - seen.get(0))).isCloseTo(0.6, within(1e-9));
    }

    private static double errorWith(String topology) {
        Problem bowl = Problem.minimize(
                RealSpace.box(5, -5, 5),
                x -> Arrays.stream(x).map(v -> (v - 2) * (v - 2)).sum());
        return SUPERPOSE
                .solve(bowl)
                .algorithm("pso")
                .parameter("topology", topology)
                .evaluations(10_000)
                .seed(1)
                .run()
                .objective();
    }
}
