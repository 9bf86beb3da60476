package org.superpose.problems.uflp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

class LocationTest {
    @RegisterExtension
    static final InstanceFiles FILES = new InstanceFiles("uflp");

    private static final String BENCHMARK = "2 3\n100 7500.\n100 0.\n5\n10.5 40\n8\n30 20\n2\n9 9\n";

    @TestFactory
    Stream<DynamicContainer> contracts() {
        return Stream.of(
                        FILES.named("cap131"),
                        FILES.open(InstanceFiles.example("warehouses.csv")).problem(),
                        FILES.open("3 2~0 1 0 1 0 0~1 5 5 5~1 0 2 2").problem())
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
    void needsAnOpenFacility() {
        Problem problem = FILES.open(BENCHMARK).problem();
        assertThat(FILES.judge(problem, "0 0").feasible()).isFalse();
        assertThat(FILES.judge(problem, "1 1").objective()).isEqualTo(7539.5);
    }

    @Test
    void opensTheExamplesBestSitesGreedily() {
        Problem problem = FILES.open(InstanceFiles.example("warehouses.csv")).problem();
        Result start = FILES.construct(problem);
        Answer answer = problem.explain(start.point());
        assertThat(start.objective()).isEqualTo(2945);
        assertThat(answer.lines()).containsEntry("open facilities", "Bristol, Glasgow");
        assertThat(answer.table().orElseThrow().rows()).hasSize(8).contains(List.of("Edinburgh", "Glasgow", 70L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3~capacity 7500~capacity 0~5 10.5~40 8~30 20 2 9 9",
                "customer,A,B~x,10.5,40~y,30,20~z,9,9~fixed cost,7500,0",
                "Site;Opening cost (EUR);x;y;z~A;7.500;10,5;30;9~B;0;40;20;9",
                "customer,demand,A,B~capacity,,100,100~fixed cost,,7500,0~x,5,10.5,40~y,8,30,20~z,2,9,9"
            })
    void tellsTheLayoutByContent(String text) {
        FILES.assertAlike(FILES.open(BENCHMARK).problem(), FILES.open(text).problem());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2 2~100 75~100 60~5 10 40~8 30            | 5 | cut off
            2 2~100 75~100 60~5 10 40~8 thirty 20     | 5 | 'thirty', which is not a number
            2 2~100 75~100 -60~5 10 40~8 30 20        | 3 | negative
            2 2~100 75~100 60~5 10 40~8 30 20~1 2 3   | 6 | left over
            2000000000 2000000000~1 1                 | 1 | limit of 20000
            4000 4000~1 1                             | 1 | cut off
            customer,A,B~x,1,2~y,3,4                  | 1 | fixed costs are missing
            customer,A,B~fixed cost,1,2~x,,4          | 3 | is empty
            customer,A,B~fixed cost,1,2~x,3,4~x,5,6   | 4 | 'x' is repeated
            """)
    void refuses(String text, int line, String cause) {
        FILES.assertRefused(text, line, cause);
    }

    static Stream<String> samples() {
        return Stream.of(BENCHMARK, InstanceFiles.example("warehouses.csv"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void copesWithAnyFile(String sample) {
        FILES.assertAnySavingIsRead(sample);
        FILES.assertSurvivesDamage(sample);
    }
}
