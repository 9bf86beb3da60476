package org.superpose.problems.pfsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.superpose.Result;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Timeline;
import org.superpose.api.space.Point;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.InstanceFiles;
import org.superpose.testkit.internal.Prerequisites;

class FlowShopTest {
    @RegisterExtension
    static final InstanceFiles FILES = new InstanceFiles("pfsp");

    @TestFactory
    Stream<DynamicContainer> contracts() {
        return Stream.of(
                        FILES.superpose().open("pfsp:ta031").problem(),
                        FILES.open(InstanceFiles.example("flow-shop.csv")).problem(),
                        FILES.open("1 1~7").problem())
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
    void givesTheMakespanOfTheThesisExample() {
        Problem problem = FILES.open("5 5~5 7 4 3 6~6 5 7 6 7~7 8 3 8 5~8 6 5 5 8~4 4 8 7 3")
                .problem();
        assertThat(FILES.judge(problem, "3 5 2 1 4").objective()).isEqualTo(58);
    }

    @Test
    void generatesTheInstancesOfTaillardsFiles() {
        List<List<String>> instances = InstanceFiles.rows("published/taillard-seeds.tsv", "ta");
        for (int i = 0; i < instances.size(); i++) {
            List<String> row = instances.get(i);
            Path file = Prerequisites.shared("data/pfsp/tai" + row.get(1) + "_" + row.get(2) + ".txt");
            assertThat(times(FILES.named(row.get(0)))).isDeepEqualTo(times(FILES.named(file + "#" + (i % 10 + 1))));
        }
        assertThat(instances).hasSize(120);
    }

    @Test
    void readsEveryLayoutAsTheSameShop() throws IOException {
        try (Stream<Path> files = Files.walk(Prerequisites.shared("data/pfsp"))) {
            assertThat(files.filter(file -> file.getFileName().toString().startsWith("ta0")))
                    .hasSize(21)
                    .allSatisfy(file -> FILES.assertAlike(
                            FILES.named(file.getFileName().toString().replace(".txt", "")),
                            FILES.named(file.toString())));
        }
    }

    @Test
    void buildsTheStartOfNawazEnscoreAndHam() {
        Result start = FILES.construct(FILES.superpose().open("pfsp:ta001").problem());
        // 1286 is the published makespan; ties may go either way.
        assertThat(start.objective()).isBetween(1278.0, 1310.0);
        assertThat(start.evaluations()).isEqualTo(20 * 21 / 2);
    }

    @Test
    void pricesEachPlaceOfAPartialOrder() {
        Problem problem = FILES.open("job,A,B~x,1,4.5~y,3,2~z,5,1").problem();
        double[] prices = new double[3];
        problem.newInsertionPricer().orElseThrow().price(new int[] {0, 1, 2}, 1, prices);
        assertThat(prices).startsWith(9.5, 7.5);
    }

    @Test
    void answersInTheSheetsNames() {
        Answer answer =
                FILES.open("Job,Saw,Paint~Gate,1,4.5~Rack,3,2").problem().explain(Point.ofOrder(1, 0));
        assertThat(answer.lines()).containsEntry("job order", "Rack, Gate");
        assertThat(answer.table().orElseThrow().rows()).hasSize(4).endsWith(List.of("Gate", 2, "Paint", 5L, 9.5));
        assertThat(answer.timeline().orElseThrow().bars()).contains(new Timeline.Bar("Saw", "Gate", 3, 4));
    }

    private static long[][] times(Problem problem) {
        return ((FlowShopProblem) problem).shop().times;
    }
}
