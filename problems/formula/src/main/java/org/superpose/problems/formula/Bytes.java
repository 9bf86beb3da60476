package org.superpose.problems.formula;

import java.io.ByteArrayOutputStream;

/** A growing array of big-endian numbers, named as in the class file format. */
final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Bytes u1(int value) {
        out.write(value);
        return this;
    }

    Bytes u2(int value) {
        return u1(value >>> 8).u1(value);
    }

    Bytes u4(int value) {
        return u2(value >>> 16).u2(value);
    }

    Bytes add(Bytes more) {
        out.writeBytes(more.toArray());
        return this;
    }

    /** Adds bytes after their count. */
    Bytes sized(Bytes more) {
        return u4(more.out.size()).add(more);
    }

    byte[] toArray() {
        return out.toByteArray();
    }
}
