package org.superpose.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static TextFile read(byte[] bytes) throws IOException {
        return TextFile.read("week.csv", new ByteArrayInputStream(bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingGivesTheCleanText(String charset) throws IOException {
        assertThat(read("Tür;5 €\r\nleg;4\r".getBytes(Charset.forName(charset))).text())
                .isEqualTo("Tür;5 €\nleg;4\n");
    }

    @Test
    void aStrayByteSpoilsNoOtherLetter() throws IOException {
        byte[] bytes = "Tür Öl caf?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(read(bytes).text()).isEqualTo("Tür Öl café");
    }

    @Test
    void refusesAWorkbook() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 20, 0, 6, 1}))
                .hasMessageContainingAll("week.csv", "CSV");
    }
}
