package org.superpose.api.text;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Tells a file's encoding from its bytes. */
final class Encodings {
    private static final int SAMPLE = 512;

    private Encodings() {}

    static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = startsWith(bytes, 0xEF, 0xBB, 0xBF) || Utf8.isWellFormed(bytes);
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }

    /** UTF-16 without a mark shows in Latin text as a zero in every other byte. */
    private static boolean mostlyZero(byte[] bytes, int offset) {
        int pairs = Math.min(bytes.length / 2, SAMPLE);
        return 2
                        * IntStream.range(0, pairs)
                                .filter(i -> bytes[2 * i + offset] == 0)
                                .count()
                > pairs;
    }
}
