package org.superpose.testkit.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Spoils a file in ways that reach deep into a reader: most of it stays as it was. */
final class Damage {
    private static final List<String> INSERTS = List.of(
            "0",
            "1",
            "2",
            "7",
            "-1",
            "2000000000",
            "1e308",
            "1e-320",
            "NaN",
            "0.5",
            "1,5",
            "1.234",
            ",",
            ";",
            "\t",
            "\n",
            " ",
            "\"",
            "#",
            "x",
            "total",
            "capacity",
            "sep=\n",
            "\r",
            "\0",
            "\u00ff\u00fe",
            "\u00a0",
            "(",
            "\\",
            "%s",
            "$1");
    private static final int MOST_CHANGES = 4;
    private static final int KINDS = 8;

    private final Random random;

    Damage(long seed) {
        random = new Random(seed);
    }

    byte[] applyTo(String sample) {
        StringBuilder text = new StringBuilder(sample);
        for (int left = 1 + random.nextInt(MOST_CHANGES); left > 0 && !text.isEmpty(); left--) {
            change(text, random.nextInt(text.length()));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private void change(StringBuilder text, int at) {
        String insert = INSERTS.get(random.nextInt(INSERTS.size()));
        int lineStart = text.lastIndexOf("\n", at - 1) + 1;
        int lineEnd = Math.max(at, text.indexOf("\n", at)) + 1;
        switch (random.nextInt(KINDS)) {
            case 0 -> text.setLength(at);
            case 1 -> text.setCharAt(at, (char) random.nextInt(1 << Byte.SIZE));
            case 2 -> text.setCharAt(at, Character.forDigit(random.nextInt(10), 10));
            case 3 -> text.delete(at, at + 1 + random.nextInt(10));
            case 4 -> text.delete(lineStart, lineEnd);
            case 5 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
            case 6 -> text.replace(at, at + 1, insert);
            default -> text.insert(at, insert);
        }
    }
}
