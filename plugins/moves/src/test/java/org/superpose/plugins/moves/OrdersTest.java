package org.superpose.plugins.moves;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The examples of the p-WSAR thesis, whose places count from 1. */
class OrdersTest {
    private final int[] order = {1, 2, 3, 4, 5, 6, 7, 8};

    @Test
    void swapsTwoElements() {
        Orders.swap(order, 2, 6, 1);
        assertThat(order).containsExactly(1, 2, 7, 4, 5, 6, 3, 8);
    }

    @Test
    void swapsBlocksOfTwo() {
        Orders.swap(order, 1, 4, 2);
        assertThat(order).containsExactly(1, 5, 6, 4, 2, 3, 7, 8);
    }

    @Test
    void swapsBlocksOfThree() {
        Orders.swap(order, 1, 5, 3);
        assertThat(order).containsExactly(1, 6, 7, 8, 5, 2, 3, 4);
    }

    @Test
    void reversesASegment() {
        Orders.reverse(order, 3, 3);
        assertThat(order).containsExactly(1, 2, 3, 6, 5, 4, 7, 8);
    }

    @Test
    void insertsAnElementAndTakesItBack() {
        Orders.insert(order, 2, 6, 1);
        assertThat(order).containsExactly(1, 2, 4, 5, 6, 7, 3, 8);
        Orders.insert(order, 6, 2, 1);
        assertThat(order).isSorted();
    }

    @Test
    void insertsABlockAndTakesItBack() {
        Orders.insert(order, 1, 5, 2);
        assertThat(order).containsExactly(1, 4, 5, 6, 7, 2, 3, 8);
        Orders.insert(order, 5, 1, 2);
        assertThat(order).isSorted();
    }

    @Test
    void chainsASwapAndTwoInsertions() {
        Orders.swap(order, 2, 6, 1);
        Orders.insert(order, 1, 4, 1);
        Orders.insert(order, 2, 4, 2);
        assertThat(order).containsExactly(1, 7, 2, 6, 4, 5, 3, 8);
    }
}
