package org.superpose.problems.rcpsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.api.InputException;
import org.superpose.api.space.Point;
import org.superpose.testkit.internal.InstanceFiles;

class ProjectFilesTest {
    @RegisterExtension
    static final InstanceFiles FILES = new InstanceFiles("rcpsp");

    private static final String PATTERSON = "5 1\n3\n0 0 2 2 3\n4 2 1 4\n6 2 0\n5 1 1 5\n0 0 0\n";
    private static final String PSPLIB = """
            jobs (incl. supersource/sink ):  5
              - renewable                 :  1   R
              - nonrenewable              :  0   N
            ********
            PRECEDENCE RELATIONS:
            jobnr.    #modes  #successors   successors
               1   1   2   2   3
               2   1   1   4
               3   1   1   5
               4   1   1   5
               5   1   0
            ********
            REQUESTS/DURATIONS:
            jobnr. mode duration  R 1
            --------
              1  1  0  0
              2  1  4  2
              3  1  6  2
              4  1  5  1
              5  1  0  0
            ********
            RESOURCEAVAILABILITIES:
              R 1
                3
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                PSPLIB,
                "5\t1~3~0\t0\t2~3\t2~4\t2\t1\t4~6\t2\t0~5\t1\t1\t5~0\t0\t0",
                "task,duration,predecessors,crew~a,4,,2~b,6,-,2~c,5,A,1~capacity,,,3",
                "task,duration,predecessors,crew~C+,4,,2~R&D,6,,2~Limit,5,C+;,1~capacity,,,3",
                "Activity;Crew;Days;Depends on~Available;1,5~a;1;4~b;1;6~c;0,5;5;a",
                "ID,Task name,Duration (d),Predecessors,Crew,Owner~1,a,4,,2,north~2,b,6,,2,south~3,c,5,1,1,north~,Capacity,,,3",
                "task\tduration\tpredecessors\tcrew~1\t4\t\t2~2\t6\t\t2~3\t5\t1\t1~capacity\t\t\t3"
            })
    void tellsTheLayoutByContent(String text) {
        FILES.assertAlike(FILES.open(PATTERSON).problem(), FILES.open(text).problem());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dig, deep;Dig out", "Dig out, Dig, deep", "dig out | DIG, DEEP", "Dig out Dig, deep"})
    void findsPredecessorsWhoseNamesHoldSeparators(String list) {
        String tasks = "task,duration,predecessors~Dig,9,~Dig out,2,~\"Dig, deep\",3,~Fill,1,\"" + list + "\"";
        assertThat(FILES.open(tasks)
                        .problem()
                        .explain(Point.ofOrder(3, 2, 1, 0))
                        .details())
                .containsEntry("start", List.of(0L, 0L, 0L, 3L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ):  5         | ):  2000000000    | 1  | limit of 20000
            0   N         | 2   N             | 3  | multi-mode
            2   1   1   4 | 2   3   1   4     | 8  | multi-mode
            2   1   1   4 | 2   1   2   4     | 8  | promises 2 successors, but lists 1
            2   1   1   4 | 2   1   1   9     | 8  | from 1 to 5, not '9'
            4   1   1   5 | 4   1   1   2     | 10 | cycle: 2 -> 4 -> 2
            5   1   0     | 5   1   1   1     | 11 | cycle
            3  1  6  2    | 3  1  six  2      | 18 | 'six', which is not a number
            3  1  6  2    | 3  1  -6  2       | 18 | negative
            3  1  6  2    | 3  1  6           | 18 | 4 numbers are needed
            3  1  6  2    | 3  1  6  4        | 18 | task '3' needs 4 of 'R1', more than its capacity of 3
            1  1  0  0    | 1  1  7  0        | 16 | dummies
            RESOURCEAV    | X                 | 20 | cut off
            """)
    void refusesInPsplib(String good, String bad, int line, String cause) {
        FILES.assertRefused(PSPLIB.replace(good, bad), line, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dig,4,,2~Pour,6,Dgi,2~capacity,,,3            | 3 | unknown predecessor 'Dgi'. Did you mean 'Dig'?
            a,4,c,2~b,6,a,2~c,1,b,1~d,1,c,1~capacity,,,3  | 2 | cycle: a -> b -> c -> a
            a,4,a,2~capacity,,,3                          | 2 | cycle: a -> a
            a,4,,2~b,6,,5~capacity,,,3                    | 3 | task 'b' needs 5 of 'crew'
            a,4,,2~a,6,,1~capacity,,,3                    | 3 | 'a' is repeated
            a,4,,2~b,,,1~capacity,,,3                     | 3 | is empty
            a,4,,2~b,6,,1                                 | 1 | capacities are missing
            a,4,,2~b,6,,1~capacity                        | 4 | capacity of 'crew' is empty
            """)
    void refusesInASheet(String rows, int line, String cause) {
        FILES.assertRefused("task,duration,predecessors,crew~" + rows, line, cause);
    }

    @Test
    void refusesInPatterson() {
        FILES.assertRefused("5 1~3~0 0 2 2 3~4 2 1 4~6 2", 5, "cut off");
        FILES.assertRefused(PATTERSON + "1 1 0", 8, "left over");
    }

    @Test
    void readsAFileOfTheUsersArchive(@TempDir Path folder) throws IOException {
        Path archive = folder.resolve("set.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(archive))) {
            out.putNextEntry(new ZipEntry("set/"));
            out.putNextEntry(new ZipEntry("set/one.sm"));
            out.write(PSPLIB.getBytes(StandardCharsets.US_ASCII));
        }
        FILES.assertAlike(
                FILES.open(PSPLIB).problem(),
                FILES.superpose().open("rcpsp:" + archive).problem());
        assertThatThrownBy(() -> FILES.superpose().open("rcpsp:" + archive + "#2"))
                .hasMessageContaining("no file #2");
        Files.write(archive, Arrays.copyOf(Files.readAllBytes(archive), 100));
        assertThatThrownBy(() -> FILES.superpose().open("rcpsp:" + archive))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("set.zip: cannot be read as a zip archive");
    }

    static Stream<String> samples() {
        return Stream.of(PSPLIB, PATTERSON, InstanceFiles.example("project.csv"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void copesWithAnyFile(String sample) {
        FILES.assertAnySavingIsRead(sample);
        FILES.assertSurvivesDamage(sample);
    }
}
