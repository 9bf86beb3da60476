package org.superpose.problems.pfsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.NamedProblem;
import org.superpose.api.problem.Problem;
import org.superpose.testkit.internal.InstanceFiles;

class FlowShopFilesTest {
    @RegisterExtension
    static final InstanceFiles FILES = new InstanceFiles("pfsp");

    private static final String MATRIX = "3 2\n5 7 4\n6 1 9\n";
    private static final String PAIRS = "3 2\n0 5 1 6\n0 7 1 1\n0 4 1 9\n";
    private static final String CAPTIONED =
            "jobs, machines, seed, upper and lower bound :\n3 2 8736 20 19\nprocessing times :\n5 7 4\n6 1 9\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                PAIRS,
                CAPTIONED,
                "3 2~1 5 2 6~1 7 2 1~1 4 2 9",
                "# 20 5~3 2~# job rows~5 6~7 1~4 9",
                "3\t2~5\t7\t4~6\t1\t9",
                "+++++~instance car1~+++++~Carlier 3x2 instance~3 2~0 5 1 6~0 7 1 1~0 4 1 9~+++ END OF DATA +++",
                "Report;12;2024~Job;A;B~a;5;6~b;7;1~c;4;9",
                "n\tm\tseed\tub\tlb~3\t2\t88\t20\t19~times:~5\t7\t4~6\t1\t9",
                ",M1,M2~a,5,6~b,7,1~c,4,9",
                "Job\tSaw\tPaint~101\t5\t6~102\t7\t1~103\t4\t9",
                "Job;Saw;Paint;Total;Note~a;5,0;6;11;rush~b;7;1;8;~c;4;9;13;~Total;16;16;32"
            })
    void tellsTheLayoutByContent(String text) {
        FILES.assertAlike(FILES.open(MATRIX).problem(), FILES.open(text).problem());
    }

    @Test
    void saysHowASquareMatrixWasRead() {
        NamedProblem assumed = FILES.open("3 3~4 1 9~2 7 3~8 5 6");
        NamedProblem told = FILES.open("3 3~4 1 9~2 7 3~8 5 6", Map.of("rows", "jobs"));
        assertThat(assumed.notes()).singleElement().asString().contains("read as a machine", "-o rows=jobs");
        assertThat(told.notes()).isEmpty();
        FILES.assertAlike(FILES.open("job,A,B,C~x,4,2,8~y,1,7,5~z,9,3,6").problem(), assumed.problem());
        FILES.assertAlike(FILES.open("job,A,B,C~x,4,1,9~y,2,7,3~z,8,5,6").problem(), told.problem());
    }

    @Test
    void tellsPairsFromTwiceAsManyJobsAsMachines() {
        FILES.assertAlike(
                FILES.open("4 2~5 7 4 3~6 1 9 2").problem(),
                FILES.open("4 2~0 5 1 6~0 7 1 1~0 4 1 9~0 3 1 2").problem());
    }

    @Test
    void readsTheExample() {
        Problem problem = FILES.open(InstanceFiles.example("flow-shop.csv")).problem();
        assertThat(FILES.judge(problem, "1 2 3 4 5 6 7 8").objective()).isEqualTo(186.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3 2~5 7 4~6 1                   | 1 | cut off
            3 2~50 70 40~60 10              | 3 | cut off
            3 2~5 seven 4~6 1 9             | 2 | 'seven', which is not a number
            3 2~5 7 4~6 -1 9                | 3 | negative
            3 2~5 7 4~oops~6 1 9            | 3 | 3 numbers are needed
            3 2~5 7 4~6 1 9~2 2 2 2 2 2 2   | 4 | left over
            3 2~0 5 1 6~1 7 0 1~0 4 1 9     | 3 | job shop
            3 2~1 5 0 6~0 7 1 1~0 4 1 9     | 2 | job shop
            3 3~1 2 3~4 5 6~7 8 9~M~1 3 2   | 6 | job shop
            3 2 84 39 20 19~5 7 4~6 1 9     | 1 | job shop
            7 two~1 2 3 4 5 6 7             | 2 | Line 1 was skipped
            2000000000 20~1 2 3             | 1 | limit of 20000
            20000 1000~1 2 3                | 1 | past the limit
            job,A,B~x,1,~y,3,2              | 2 | is empty
            job,A,B~x,1,2~x,3,2             | 3 | 'x' is repeated
            job,A,A~x,1,2~y,3,2             | 1 | 'A' is repeated
            job;A;B~x;1,234;2~y;3;2         | 2 | decimal mark cannot be told
            M1,M2,M3~1,2,3~4,5,6            | 1 | no names
            """)
    void refuses(String text, int line, String cause) {
        FILES.assertRefused(text, line, cause);
    }

    static Stream<String> samples() {
        return Stream.of(MATRIX, PAIRS, CAPTIONED + CAPTIONED, InstanceFiles.example("flow-shop.csv"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void copesWithAnyFile(String sample) {
        FILES.assertAnySavingIsRead(sample);
        FILES.assertSurvivesDamage(sample);
    }
}
