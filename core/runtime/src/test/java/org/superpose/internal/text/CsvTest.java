package org.superpose.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void usersTextStaysText() {
        assertThat(Csv.row(List.of("=cmd()", " @x", "a,\"b\"", -1.5, 3, Double.NaN, "-leg", "")))
                .isEqualTo("'=cmd(),' @x,\"a,\"\"b\"\"\",-1.5,3,,'-leg,\n");
    }
}
