package org.superpose.plugins.moves;

/** Reads a move's step as a count. */
final class Steps {
    private Steps() {}

    /** Returns the step rounded up, from 1 to the size of the space: more repeats would scramble it no further. */
    static int count(double step, int size) {
        return Math.max(1, Math.min(size, (int) Math.ceil(step)));
    }
}
