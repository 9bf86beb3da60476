package org.superpose.problems.engineering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.superpose.Judgement;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.Oracle;

class EngineeringTest {
    @RegisterExtension
    static final Oracle ORACLE = new Oracle("engineering", "engineering.tsv");

    @TestFactory
    Stream<DynamicTest> matchesTheOracle() {
        return ORACLE.values();
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Stream.of("spring", "pressure-vessel-clerc", "speed-reducer")
                .map(ORACLE::open)
                .flatMap(Contracts::problem);
    }

    @Test
    void namesVariablesUnitsAndConstraints() {
        Problem beam = ORACLE.superpose().open("engineering:welded-beam").problem();
        assertThat(beam.space().asReal().variables())
                .map(variable -> variable.name() + " " + variable.unit())
                .containsExactly("h in", "l in", "t in", "b in");
        assertThat(beam.constraints()).map(Constraint::name).startsWith("weld shear stress", "bending stress");
    }

    @Test
    void platesSnapToTheirGridWithTiesUpwards() {
        Judgement judged = judge("pressure-vessel", 0.78125, 0.44, 42, 180);
        assertThat(judged.point().reals()).containsExactly(0.8125, 0.4375, 42, 180);
    }

    @Test
    void aSpringWoundAsTightAsItsWireIsInfeasible() {
        Judgement judged = judge("spring", 10, 0.7, 0.7);
        assertThat(judged.feasible()).isFalse();
        assertThat(judged.constraints()[1]).isGreaterThanOrEqualTo(Constraint.MAX_VIOLATION);
    }

    private static Judgement judge(String name, double... x) {
        return ORACLE.superpose()
                .evaluate(ORACLE.superpose().open("engineering:" + name).problem(), Point.ofReals(x));
    }
}
