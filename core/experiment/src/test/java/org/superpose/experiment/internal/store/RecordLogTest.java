package org.superpose.experiment.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.internal.json.Json;

class RecordLogTest {
    @TempDir
    Path folder;

    private final List<String> intact = new ArrayList<>();
    private final List<Long> damaged = new ArrayList<>();

    @Test
    void aCutAtAnyByteLosesOnlyTheLastRecord() throws IOException {
        byte[] whole = Files.readAllBytes(append(0, "{\"n\":1}", "{\"n\":\"é\"}"));
        int first = new String(whole, StandardCharsets.UTF_8).indexOf('\n') + 1;
        for (int length = first; length <= whole.length; length++) {
            Files.write(file(), Arrays.copyOf(whole, length));
            append(scan(), "{\"n\":3}");
            scan();
            assertThat(intact).isEqualTo(length < whole.length - 1 ? List.of("1", "3") : List.of("1", "é", "3"));
            assertThat(damaged).isEmpty();
        }
    }

    @Test
    void aChangedByteIsFoundAndOtherLineEndsAreNot() throws IOException {
        String text = Files.readString(append(0, "{\"n\":1}", "{\"n\":2}", "{\"n\":3}"));
        Files.writeString(file(), text.replace(":2,", ":7,").replace("\n", "\r\n"));
        scan();
        assertThat(intact).containsExactly("1", "3");
        assertThat(damaged).containsExactly(2L);
    }

    @Test
    void aFullDiskLeavesNoHalfRecord() throws IOException {
        byte[] before = Files.readAllBytes(append(0, "{\"n\":1}"));
        RandomAccessFile full = new RandomAccessFile(file().toFile(), "rw") {
            @Override
            public void write(byte[] bytes) throws IOException {
                super.write(bytes, 0, 5);
                throw new IOException("No space left on device");
            }
        };
        try (RecordLog log = new RecordLog(full, before.length)) {
            assertThatThrownBy(() -> log.append("{\"n\":2}")).hasMessageContaining("No space");
        }
        assertThat(file()).hasBinaryContent(before);
    }

    private Path file() {
        return folder.resolve("log");
    }

    private Path append(long end, String... records) throws IOException {
        try (RecordLog log = new RecordLog(new RandomAccessFile(file().toFile(), "rw"), end)) {
            for (String record : records) {
                log.append(record);
            }
        }
        return file();
    }

    private long scan() throws IOException {
        intact.clear();
        return RecordLog.scan(
                file(),
                (json, place) ->
                        intact.add(String.valueOf(Json.parseObject(json).get("n"))),
                damaged::add);
    }
}
