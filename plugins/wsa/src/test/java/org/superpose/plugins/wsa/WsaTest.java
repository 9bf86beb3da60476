package org.superpose.plugins.wsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.Parameters;
import org.superpose.api.problem.FunctionProblem;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.RealSpace;
import org.superpose.testkit.Contracts;

class WsaTest {
    private static final int AGENTS = 20;

    private final List<Double> seen = new ArrayList<>();
    private final FunctionProblem<double[]> distanceFromThree = Problem.minimize(RealSpace.box(1, -100, 100), x -> {
        seen.add(x[0]);
        return Math.abs(x[0] - 3);
    });

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Contracts.algorithm("wsa");
    }

    @ParameterizedTest
    @CsvSource({"constant, 1, 1", "part-1, 0, 7.389056", "part-2, 0.606531, 0.513417", "listing, 1.648721, 1.947734"})
    void theStepRulesScalePhi(String rule, double first, double second) {
        StepLength step = new StepLength(
                Parameters.of(new Wsa().description(), Map.of("step-rule", rule, "step", 1, "phi", 0.1, "lambda", 1)));
        RandomGenerator random = new SplittableRandom(1);
        assertThat(step.next(random)).isCloseTo(1 - 0.1 * first, within(1e-6));
        assertThat(step.next(random)).isCloseTo((1 - 0.1 * first) * (1 - 0.1 * second), within(1e-6));
    }

    @Test
    void refusesAPhiThatWouldTurnTheStepNegative() {
        assertThatThrownBy(() -> run(distanceFromThree, Map.of("step-rule", "part-1", "phi", 0.2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("phi of wsa must be below 0.135");
    }

    @Test
    void agentsOnTheFarSideShrinkTowardTheOriginAndNeverCrossIt() {
        run(distanceFromThree, Map.of());
        assertThat(negativeAgents())
                .isNotEmpty()
                .allSatisfy(agent -> assertThat(position(agent, 200)).isStrictlyBetween(-1.0, 0.0));
    }

    @Test
    void aSignedScaleSendsThemTheWrongWay() {
        run(distanceFromThree, Map.of("scale", "signed"));
        assertThat(negativeAgents())
                .anySatisfy(agent -> assertThat(position(agent, 200)).isEqualTo(-100));
    }

    @Test
    void agentsThatKeepOnlyBetterMovesStayPutOnAPlateau() {
        run(
                Problem.minimize(RealSpace.box(1, 1, 100), x -> {
                    seen.add(x[0]);
                    return 0;
                }),
                Map.of("acceptance", "better"));
        for (int agent = 0; agent < AGENTS; agent++) {
            assertThat(position(agent, 200)).isCloseTo(position(agent, 0), withinPercentage(3.6));
        }
    }

    @Test
    void aFeasibleStartRedrawsUntilEveryAgentIsFeasible() {
        run(distanceFromThree.subjectTo(x -> 90 - x[0]), Map.of("start", "feasible"));
        int lastDraw = IntStream.range(0, seen.size())
                .filter(i -> seen.get(i) >= 90)
                .skip(AGENTS - 1)
                .findFirst()
                .orElseThrow();
        assertThat(lastDraw).isGreaterThan(5 * AGENTS);
        assertThat(seen.subList(lastDraw, lastDraw + AGENTS + 2)).allMatch(x -> x > 86);
    }

    private List<Integer> negativeAgents() {
        return IntStream.range(0, AGENTS)
                .filter(agent -> position(agent, 0) < 0)
                .boxed()
                .toList();
    }

    private double position(int agent, int iteration) {
        return seen.get(iteration * (AGENTS + 1) + agent);
    }

    private static void run(Problem problem, Map<String, ?> parameters) {
        try (Superpose superpose = Superpose.create()) {
            superpose
                    .solve(problem)
                    .algorithm("wsa")
                    .parameters(parameters)
                    .evaluations(5000)
                    .seed(1)
                    .run();
        }
    }
}
