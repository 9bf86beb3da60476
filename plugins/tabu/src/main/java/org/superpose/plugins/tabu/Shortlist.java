package org.superpose.plugins.tabu;

/** The bits with the least keys among those offered, least first. Of equal ones it keeps the earlier. */
final class Shortlist {
    private final int[] bits;
    private final double[] keys;
    private int size;
    private int room;

    Shortlist(int capacity) {
        bits = new int[capacity];
        keys = new double[capacity];
    }

    /** Empties the list, and lets it take this many bits, as far as its capacity allows. */
    void clear(int wanted) {
        room = Math.min(wanted, bits.length);
        size = 0;
    }

    void offer(int bit, double key) {
        if (size < room) {
            size++;
        } else if (size == 0 || key >= keys[size - 1]) {
            return;
        }
        int place = size - 1;
        for (; place > 0 && key < keys[place - 1]; place--) {
            bits[place] = bits[place - 1];
            keys[place] = keys[place - 1];
        }
        bits[place] = bit;
        keys[place] = key;
    }

    int size() {
        return size;
    }

    int get(int place) {
        return bits[place];
    }
}
