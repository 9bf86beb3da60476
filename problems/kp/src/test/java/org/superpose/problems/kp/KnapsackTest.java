package org.superpose.problems.kp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Result;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Problem;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.InstanceFiles;

class KnapsackTest {
    @RegisterExtension
    static final InstanceFiles FILES = new InstanceFiles("kp");

    private static final String BENCHMARK = "3 10\n9 6\n11 5.5\n13 4\n";

    @TestFactory
    Stream<DynamicContainer> contracts() {
        return Stream.of(
                        FILES.named("f5"),
                        FILES.open(InstanceFiles.example("knapsack.csv")).problem(),
                        FILES.open("2 0~0 0~3 0").problem())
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
    void letsTheWeightEqualTheCapacityExactly() {
        Problem problem = FILES.open("3 0.3~1 0.1~1 0.2~1 0.05").problem();
        assertThat(FILES.judge(problem, "1 1 0").feasible()).isTrue();
        assertThat(FILES.judge(problem, "1 1 1").violation()).isEqualTo(0.05);
    }

    @Test
    void fillsTheExampleGreedily() {
        Problem problem = FILES.open(InstanceFiles.example("knapsack.csv")).problem();
        Result start = FILES.construct(problem);
        Answer answer = problem.explain(start.point());
        assertThat(start.objective()).isEqualTo(3010);
        assertThat(answer.lines())
                .containsEntry("chosen items", "Generator, Water pump, Medical kit, Battery, Stove")
                .containsEntry("weight", "139.5 of 165");
        assertThat(answer.table().orElseThrow().rows()).startsWith(List.of("Generator", 920L, 48.5));
    }

    @Test
    void forgetsTheOptimumOfAnotherCapacity() {
        Problem usual = FILES.named("f1");
        Problem smaller = FILES.superpose().open("kp:f1", Map.of("capacity", 1)).problem();
        assertThat(FILES.judge(usual, "0 1 0 0 0 0 0 0 0 0").feasible()).isTrue();
        assertThat(FILES.judge(smaller, "0 1 0 0 0 0 0 0 0 0").feasible()).isFalse();
        assertThat(smaller.bestKnown()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3~10~9 6~11 5.5~13 4~0 1 1",
                "3 10 9 6 11 5.5 13 4",
                "3\t10~9\t6~11\t5.5~13\t4~0\t1\t1",
                "item,profit,weight~a,9,6~b,11,5.5~c,13,4~capacity,,10",
                "Capacity,10~Name,Weight (kg),Value~a,6,9~b,5.5,11~c,4,13",
                "No;Project;Cost;NPV~1;a;6;9~2;b;5,5;11~3;c;4;13~;Budget;10;"
            })
    void tellsTheLayoutByContent(String text) {
        FILES.assertAlike(FILES.open(BENCHMARK).problem(), FILES.open(text).problem());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3 10~90 60~11 50~13                               | 4 | cut off
            3 10~9 6~11 5~13 4~0 1                            | 5 | cut off
            3 10~9 6~11 five~13 4                             | 3 | 'five', which is not a number
            3 10~9 6~11 -5~13 4                               | 3 | negative
            2 10~9 6~11 5~13 4                                | 4 | more than the 2 items
            3~1 9 6~2 11 5~3 13 4~10                          | 2 | index profit weight
            2000000000 10~1 1                                 | 1 | limit of 1000000
            item,profit,weight~a,9,6~b,11,5                   | 1 | capacity is missing
            item,profit,colour~a,9,6~capacity,,5              | 1 | no column is headed 'weight'
            item,profit,weight~a,9,6~b,,5~capacity,,5         | 3 | is empty
            item,profit,weight~a,9,6~a,1,5~capacity,,5        | 3 | 'a' is repeated
            item,profit,weight,volume~a,9,6,1~capacity,,5,3   | 3 | one limit
            """)
    void refuses(String text, int line, String cause) {
        FILES.assertRefused(text, line, cause);
    }

    static Stream<String> samples() {
        return Stream.of(BENCHMARK + "0 1 1\n", InstanceFiles.example("knapsack.csv"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void copesWithAnyFile(String sample) {
        FILES.assertAnySavingIsRead(sample);
        FILES.assertSurvivesDamage(sample);
    }
}
