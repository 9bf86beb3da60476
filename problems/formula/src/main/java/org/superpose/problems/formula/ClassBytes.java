package org.superpose.problems.formula;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * A class file (chapter 4 of the JVM specification) with methods that do not branch, and so need no stack maps. That is
 * so little of the format that a bytecode library would be ten times the size of this plugin.
 */
final class ClassBytes {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_17 = 61;
    private static final int PUBLIC = 0x01;
    private static final int FINAL = 0x10;

    private static final int UTF8 = 1;
    private static final int INTEGER = 3;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int METHOD = 10;
    private static final int NAME_AND_TYPE = 12;

    private final Bytes pool = new Bytes();
    private final Map<ByteBuffer, Integer> poolIndices = new HashMap<>();
    private int poolSize = 1;
    private final Bytes methods = new Bytes();
    private int methodCount;

    /** Returns the index of a constant in the pool, as do the next two methods. */
    int integer(int value) {
        return pooled(new Bytes().u1(INTEGER).u4(value), 1);
    }

    int real(double value) {
        long bits = Double.doubleToLongBits(value);
        return pooled(new Bytes().u1(DOUBLE).u4((int) (bits >>> 32)).u4((int) bits), 2);
    }

    int method(Class<?> owner, String name, String descriptor) {
        int signature = pooled(new Bytes().u1(NAME_AND_TYPE).u2(text(name)).u2(text(descriptor)), 1);
        return pooled(new Bytes().u1(METHOD).u2(type(owner.getName())).u2(signature), 1);
    }

    void addMethod(String name, String descriptor, int stackSlots, int localSlots, Bytes code) {
        Bytes body = new Bytes().u2(stackSlots).u2(localSlots).sized(code);
        body.u2(0).u2(0); // no exception handlers, no attributes
        methods.u2(PUBLIC).u2(text(name)).u2(text(descriptor));
        methods.u2(1).u2(text("Code")).sized(body);
        methodCount++;
    }

    /** Returns the file of a class that implements this interface, in its package. */
    byte[] implementing(Class<?> contract) {
        Bytes rest = new Bytes().u2(PUBLIC | FINAL);
        rest.u2(type(contract.getName() + "$Compiled")).u2(type(Object.class.getName()));
        rest.u2(1).u2(type(contract.getName()));
        rest.u2(0).u2(methodCount).add(methods).u2(0); // no fields before the methods, no attributes after them
        return new Bytes()
                .u4(MAGIC)
                .u2(0)
                .u2(JAVA_17)
                .u2(poolSize)
                .add(pool)
                .add(rest)
                .toArray();
    }

    private int type(String name) {
        return pooled(new Bytes().u1(CLASS).u2(text(name.replace('.', '/'))), 1);
    }

    private int text(String ascii) {
        Bytes entry = new Bytes().u1(UTF8).u2(ascii.length());
        ascii.chars().forEach(entry::u1);
        return pooled(entry, 1);
    }

    private int pooled(Bytes entry, int slots) {
        return poolIndices.computeIfAbsent(ByteBuffer.wrap(entry.toArray()), unused -> {
            pool.add(entry);
            poolSize += slots;
            return poolSize - slots;
        });
    }
}
