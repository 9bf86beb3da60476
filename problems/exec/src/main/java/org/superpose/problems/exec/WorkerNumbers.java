package org.superpose.problems.exec;

import java.util.BitSet;

/** Gives each copy of a program the least number, from 0, that no other copy holds. Thread-safe. */
final class WorkerNumbers {
    private final BitSet held = new BitSet();

    synchronized int take() {
        int number = held.nextClearBit(0);
        held.set(number);
        return number;
    }

    synchronized void release(int number) {
        held.clear(number);
    }
}
