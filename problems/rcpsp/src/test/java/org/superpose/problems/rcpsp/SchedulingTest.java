package org.superpose.problems.rcpsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.api.problem.Answer;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Timeline;
import org.superpose.api.space.Point;
import org.superpose.api.text.TextFile;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.InstanceFiles;
import org.superpose.testkit.internal.Prerequisites;

class SchedulingTest {
    @RegisterExtension
    static final InstanceFiles FILES = new InstanceFiles("rcpsp");

    private final Random random = new Random(1);

    @TestFactory
    Stream<DynamicContainer> contracts() {
        return Stream.of(
                        FILES.named("j1201_1"),
                        FILES.named("pat101"),
                        FILES.open(InstanceFiles.example("project.csv")).problem())
                .map(problem -> DynamicContainer.dynamicContainer(
                        "size " + problem.space().size(), Contracts.problem(problem)));
    }

    @Test
    void givesThePublishedValues() {
        FILES.assertPublishedValues();
        FILES.assertPublishedAddresses();
    }

    @ParameterizedTest
    @CsvSource({"j30, 480", "j60, 480", "j120, 600"})
    void schedulesEveryInstanceOfASuiteFeasibly(String suite, int size) throws IOException {
        List<String> ids = FILES.superpose().expand("rcpsp:" + suite);
        assertThat(ids).hasSize(size);
        try (FileSystem zip = FileSystems.newFileSystem(Prerequisites.shared("data/rcpsp/" + suite + ".sm.zip"))) {
            for (String id : ids) {
                String text = Files.readString(zip.getPath(id.substring("rcpsp:".length()) + ".sm"));
                List<int[]> rows = numberRows(text);
                Problem problem = new ProjectProblem(PsplibReader.read(TextFile.of(id, text)), OptionalDouble.empty());
                Point point = randomPoint(problem);
                double makespan = scheduler(problem).improve(point, InstanceFiles.evaluation());
                assertThat(PlainProject.ofPsplib(rows).check(starts(problem, point, 1)))
                        .as(id)
                        .isEqualTo((int) makespan);
                assertThat(problem.explain(point).details()).containsEntry("criticalPath", (long) rows.get(0)[5]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"j301_1", "j3013_1", "j601_1", "j6013_1", "j1201_1"})
    void findsAnInstanceInItsArchive(String name) {
        FILES.assertAlike(
                FILES.named(Prerequisites.shared("data/rcpsp/" + name + ".sm").toString()), FILES.named(name));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 86_400_000})
    void decodesAsThePlainSchemeInAnyUnitOfTime(long unit) {
        for (int round = 0; round < 50; round++) {
            PlainProject plain = PlainProject.random(random);
            Problem problem = FILES.open(plain.asPatterson(unit)).problem();
            Point point = randomPoint(problem);
            int[] expected = plain.schedule(point.order());
            assertThat(starts(problem, point, unit)).isEqualTo(expected);
            double makespan = scheduler(problem).repairAndEvaluate(point, InstanceFiles.evaluation());
            assertThat(makespan / (double) unit).isEqualTo(plain.check(expected));
            assertThat(plain.schedule(point.order())).isEqualTo(expected);
        }
    }

    @Test
    void improvementNeverHarmsAndOftenHelps() {
        int helped = 0;
        for (int round = 0; round < 50; round++) {
            PlainProject plain = PlainProject.random(random);
            Problem problem = FILES.open(plain.asPatterson(1)).problem();
            Scheduler scheduler = scheduler(problem);
            Point point = randomPoint(problem);
            double before = scheduler.repairAndEvaluate(point, InstanceFiles.evaluation());
            Point unseen = point.copy();
            double after = scheduler.improve(point, InstanceFiles.evaluation());
            scheduler(problem).improve(unseen, InstanceFiles.evaluation());
            assertThat(after).isLessThanOrEqualTo(before).isEqualTo(plain.check(plain.schedule(point.order())));
            assertThat(unseen).isEqualTo(point);
            helped += after < before ? 1 : 0;
        }
        assertThat(helped).isGreaterThan(15);
    }

    @Test
    void startsWithTheTaskThatMustFinishFirst() {
        Problem problem = FILES.open("task,duration,predecessors,crew~a,5,,1~b,1,,1~c,5,b,0~capacity,,,1")
                .problem();
        assertThat(FILES.judge(problem, "1 2 3").objective()).isEqualTo(11);
        assertThat(FILES.construct(problem).objective()).isEqualTo(6);
    }

    @Test
    void answersInTheExamplesNames() {
        Problem problem = FILES.open(InstanceFiles.example("project.csv")).problem();
        Answer answer = problem.explain(problem.space().newPoint());
        assertThat(answer.details())
                .containsEntry("start", List.of(0L, 2L, 6L, 9L, 11L, 16L, 20L, 16L, 23L, 23L, 26L))
                .containsEntry("criticalPath", 21.5);
        assertThat(answer.table().orElseThrow().rows()).contains(List.of("Wire and plumb", 16L, 20.5));
        assertThat(answer.timeline().orElseThrow().resources().get(0).levels())
                .contains(new Timeline.Level(20, 5), new Timeline.Level(20.5, 3))
                .endsWith(new Timeline.Level(27, 0));
    }

    private Point randomPoint(Problem problem) {
        Point point = problem.space().newPoint();
        problem.space().randomize(point, random);
        return point;
    }

    private static Scheduler scheduler(Problem problem) {
        return (Scheduler) problem.newEvaluator();
    }

    private static int[] starts(Problem problem, Point point, long unit) {
        List<?> starts = (List<?>)
                Objects.requireNonNull(problem.explain(point).details().get("start"));
        return starts.stream().mapToInt(start -> (int) ((Long) start / unit)).toArray();
    }

    private static List<int[]> numberRows(String text) {
        Pattern blanks = Pattern.compile(" +");
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && Character.isDigit(line.charAt(0)))
                .map(line ->
                        blanks.splitAsStream(line).mapToInt(Integer::parseInt).toArray())
                .toList();
    }
}
