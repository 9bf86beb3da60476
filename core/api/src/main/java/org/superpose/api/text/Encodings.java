package org.superpose.api.text;

import com.google.common.base.Utf8;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Tells a file's encoding from its bytes. */
final class Encodings {
    private static final int SAMPLE = 512;

    private Encodings() {}

    static String decode(byte[] bytes) {
        String text = decodeWithMark(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decodeWithMark(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        return Utf8.isWellFormed(bytes) ? new String(bytes, StandardCharsets.UTF_8) : decodeMixed(bytes);
    }

    /**
     * Reads Windows-1252, unless most of what is not ASCII is sound UTF-8. Then another editor has left a few stray
     * bytes, and only those are read as Windows-1252.
     */
    private static String decodeMixed(byte[] bytes) {
        String legacy = new String(bytes, Charset.forName("windows-1252"));
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(legacy.charAt(in.position()));
            in.get();
            strays++;
        }
        String mixed = out.flip().toString();
        long sound = mixed.chars().filter(character -> character > 0x7F).count() - strays;
        return sound >= strays || startsWith(bytes, 0xEF, 0xBB, 0xBF) ? mixed : legacy;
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
