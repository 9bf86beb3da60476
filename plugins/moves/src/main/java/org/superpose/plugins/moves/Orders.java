package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;

/** Rearranges blocks of an order in place. A single element is a block of length 1. */
final class Orders {
    private Orders() {}

    /** Exchanges two disjoint blocks. */
    static void swap(int[] order, int first, int second, int length) {
        for (int i = 0; i < length; i++) {
            int held = order[first + i];
            order[first + i] = order[second + i];
            order[second + i] = held;
        }
    }

    static void reverse(int[] order, int start, int length) {
        for (int left = start, right = start + length - 1; left < right; left++, right--) {
            swap(order, left, right, 1);
        }
    }

    /** Takes the block that starts at {@code from} out, and puts it back so that it starts at {@code to}. */
    static void insert(int[] order, int from, int to, int length) {
        if (length == 1) {
            insertOne(order, from, to);
            return;
        }
        // Three reversals rotate the span between the two places without a scratch array.
        int start = Math.min(from, to);
        int span = Math.abs(from - to) + length;
        int head = from < to ? length : span - length;
        reverse(order, start, head);
        reverse(order, start + head, span - head);
        reverse(order, start, span);
    }

    private static void insertOne(int[] order, int from, int to) {
        int element = order[from];
        if (from < to) {
            System.arraycopy(order, from + 1, order, from, to - from);
        } else {
            System.arraycopy(order, to, order, to + 1, from - to);
        }
        order[to] = element;
    }

    /** Exchanges two disjoint blocks, every such pair being equally likely. */
    static void swapAtRandom(int[] order, int length, RandomGenerator random) {
        // With each block shrunk to one place, any two different places stand for a disjoint pair.
        int places = order.length - 2 * (length - 1);
        int first = random.nextInt(places);
        int second = otherPlace(first, places, random);
        swap(order, Math.min(first, second), Math.max(first, second) + length - 1, length);
    }

    /** Moves a random block to another place. */
    static void insertAtRandom(int[] order, int length, RandomGenerator random) {
        int places = order.length - length + 1;
        int from = random.nextInt(places);
        insert(order, from, otherPlace(from, places, random), length);
    }

    private static int otherPlace(int taken, int places, RandomGenerator random) {
        int place = random.nextInt(places - 1);
        return place < taken ? place : place + 1;
    }
}
