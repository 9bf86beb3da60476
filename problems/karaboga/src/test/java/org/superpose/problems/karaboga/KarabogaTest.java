package org.superpose.problems.karaboga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Trait;
import org.superpose.api.space.Point;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.Oracle;

class KarabogaTest {
    @RegisterExtension
    static final Oracle ORACLE = new Oracle("karaboga", "classic.tsv");

    @TestFactory
    Stream<DynamicTest> matchesTheOracleInPlaceAndShifted() {
        return Stream.concat(ORACLE.values(), ORACLE.shifts());
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Stream.of("fletcher-powell@10", "quartic", "griewank")
                .map(ORACLE::open)
                .flatMap(Contracts::problem);
    }

    @Test
    void theCentreBiasSuiteCanBeShifted() {
        Superpose superpose = ORACLE.superpose();
        assertThat(superpose.expand("karaboga:centre-bias"))
                .hasSize(10)
                .doesNotHaveDuplicates()
                .allMatch(id -> id.endsWith("@30"))
                .allMatch(id -> superpose
                                .open(id, Map.of("shift", 0.1))
                                .problem()
                                .bestKnown()
                                .orElseThrow()
                        == 0);
    }

    @Test
    void aShiftOutOfTheBoxNamesTheRangeThatIsAllowed() {
        assertThatThrownBy(() -> ORACLE.superpose().open("karaboga:schwefel@30", Map.of("shift", 0.1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("karaboga:schwefel", "from -0.9209 to 0.079.");
    }

    @Test
    void quarticAddsUniformNoise() {
        Problem quartic = ORACLE.superpose().open("karaboga:quartic@2").problem();
        Point point = Point.ofReals(new double[] {1, -1});
        assertThat(quartic.traits()).containsExactly(Trait.NOISY);
        assertThat(ORACLE.superpose().evaluate(quartic, point).objective()).isStrictlyBetween(3.0, 4.0);
    }
}
