package org.superpose.problems.sukp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Judgement;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.RepairingEvaluator;
import org.superpose.api.space.Point;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.InstanceFiles;

class UnionKnapsackTest {
    @RegisterExtension
    static final InstanceFiles FILES = new InstanceFiles("sukp");

    /** With shared weights the items' profits per weight are 10 / 3.5, 12 / 3.5, 9 / 7.5 and 2 / 1.5: order 2 1 4 3. */
    private static final String SAMPLE = """
            m=4    n=4     knapsack size=10

            The profit of 4 items:
            10 12 9 2

            The weight of 4 elements
            4 3 3 6

            Relation matix
            1 1 0 0
            1 0 1 0
            0 1 0 1
            0 0 1 0
            """;

    @TestFactory
    Stream<DynamicContainer> contracts() {
        return Stream.of(FILES.named("100_85_0.10_0.75"), FILES.open(SAMPLE).problem())
                .map(problem -> DynamicContainer.dynamicContainer(
                        "size " + problem.space().size(), Contracts.problem(problem)));
    }

    @Test
    void givesThePublishedValues() {
        FILES.assertPublishedValues();
        FILES.assertPublishedAddresses();
        FILES.assertOracle();
    }

    @Test
    void judgesAChoiceWithoutRepair() {
        Judgement all = FILES.judge(FILES.open(SAMPLE).problem(), "1 1 1 1");
        assertThat(all.objective()).isEqualTo(33);
        assertThat(all.violation()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"1 1 1 1, 1 1 0 1, 24", "0 0 1 0, 0 0 1 0, 9", "0 0 1 1, 1 1 0 1, 24", "0 0 0 0, 1 1 0 1, 24"})
    void repairKeepsChosenItemsFirstAndThenFills(String given, String repaired, double profit) {
        Problem problem = FILES.open(SAMPLE).problem();
        Point point = InstanceFiles.point(problem, given);
        RepairingEvaluator evaluator = (RepairingEvaluator) problem.newEvaluator();
        assertThat(evaluator.repairAndEvaluate(point, InstanceFiles.evaluation()))
                .isEqualTo(profit);
        assertThat(point).isEqualTo(InstanceFiles.point(problem, repaired));
    }

    @Test
    void startsGreedily() {
        Problem problem = FILES.open(SAMPLE).problem();
        assertThat(problem.explain(FILES.construct(problem).point()).lines())
                .containsEntry("chosen items", "1, 2, 4")
                .containsEntry("weight", "10 of 10");
        assertThat(problem.explain(InstanceFiles.point(problem, "0 0 1 0")).details())
                .containsEntry("elements", List.of(2, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m=4         | m=2000000000    | 1  | limit of 20000
            m=4         | items: 4        | 1  | header such as
            10 12 9 2   | 10 twelve 9 2   | 4  | 'twelve', which is not a number
            10 12 9 2   | 10 12 9         | 6  | not a number
            4 3 3 6     | 4 -3 3 6        | 7  | negative
            0 1 0 1     | 0 2 0 1         | 12 | from 0 to 1
            0 1 0 1     | 0 1 0           | 12 | 4 numbers are needed
            0 0 1 0     | ``              | 12 | cut off
            0 0 1 0     | 0 0 1 0~1 1 1 1 | 14 | left over
            """)
    void refuses(String good, String bad, int line, String cause) {
        FILES.assertRefused(SAMPLE.replace(good, bad), line, cause);
    }

    @Test
    void copesWithAnyFile() {
        FILES.assertAnySavingIsRead(SAMPLE);
        FILES.assertSurvivesDamage(SAMPLE);
    }
}
