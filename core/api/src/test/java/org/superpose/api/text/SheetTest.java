package org.superpose.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.api.InputException;

class SheetTest {
    private static final Headings JOB = Headings.of("job");

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,A,B~x,1234.5,2~y,3,4",
                "job;A;B~x;1234,5;2~y;3;4",
                "job;A;B~x;1.234,5;2~y;3;4",
                "job\tA\tB~x\t1 234,5\t2~y\t3\t4",
                "job;A;B~x;1'234.5;2~y;3;4",
                "JOB,A,B~x,\"1,234.5\",2~y,3,4",
                "\"job\", \"A\", \"B\"~\"x\", \"1234.5\", \"2\"~\"y\", \"3\", \"4\"",
                "sep=;~job;A;B~x;1234.5;2~y;3;4",
                "Week 12,,,,~Plant,2,,,~,,,,~job,A,B,,~x,1234.5,2,,~,,,,~y,3,4,,",
                ",job,A,B~,x,1234.5,2~,y,3,4",
                "job,A,B,Note,Total~x,1234.5,2,rush,1236.5~y,3,4,,7~Total,1237.5,6,,1243.5"
            })
    void readsTheSameTableHoweverItWasSaved(String text) {
        assertThat(read(text, Optional.empty())).isEqualTo("[A, B] [x, y] [1234.5, 2.0, 3.0, 4.0]");
    }

    @Test
    void keepsSeparatorsAndQuotesWithinAQuotedName() {
        assertThat(read("job,A~\"pipe, 2\"\"~wide\",1", Optional.empty())).isEqualTo("[A] [pipe, 2\" wide] [1.0]");
    }

    @Test
    void takesTheDecimalMarkFromTheUser() {
        assertThat(read("job;A~x;1.234", Optional.of(DecimalMark.POINT))).endsWith("[1.234]");
        assertThat(read("job;A~x;1.234", Optional.of(DecimalMark.COMMA))).endsWith("[1234.0]");
    }

    @Test
    void tellsWhatItLeavesOut() {
        read("job,A,Colour~x,1,red~y,2,blue~Total,3,", Optional.empty());
        assertThat(notes)
                .containsExactly(
                        "plan.csv: the totals in line 4 are not used.", "plan.csv: the column 'Colour' is not used.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job;A;B~x;1.234;2            | 2 | -o decimal=comma
            job;A;B~x;1.5;2~y;1,5;2      | 3 | decimal mark cannot be told
            job,A,B~x,1,2~Morning~y,3,4  | 3 | is empty
            job,A,B~x,1,2~y,#N/A,4       | 3 | not a number
            job,A,B~x,1,2~y,3,4,5        | 3 | no heading
            job,A,B~x,1,2~"y,3,4         | 3 | never closed
            job,A,B~x,1,2~,3,4           | 3 | name in cell 1 is empty
            job,A,B~x,1,2~Total,3,4      | 3 | does not add up
            x,1,2~y,3,4                  | 1 | header must stand above
            job,A,B                      | 1 | no rows of numbers
            """)
    void refuses(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text, Optional.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("plan.csv, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    private String read(String text, Optional<DecimalMark> mark) {
        TextFile file = TextFile.of("plan.csv", text.replace('~', '\n'));
        assertThat(Sheet.isSheet(file)).isTrue();
        Sheet sheet = Sheet.read(file, JOB, mark, notes::add);
        int names = sheet.nameColumn(JOB);
        List<Integer> columns = sheet.otherColumns(List.of(names));
        SheetNumbers numbers = sheet.numbers(columns);
        double[] amounts = sheet.rows().stream()
                .flatMapToDouble(row -> Arrays.stream(numbers.amounts(row, columns)))
                .toArray();
        return sheet.headings(columns) + " " + sheet.names(sheet.rows(), names) + " " + Arrays.toString(amounts);
    }
}
