package org.superpose.plugins.ia;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The members of one party. Sorting puts the leader first. */
final class Party {
    /** A leader, a second best and one more. */
    static final int LEAST_SIZE = 3;

    private final Solution[] members;
    private final Solution[] unsorted;
    private final int[] ranking;
    private int size;

    Party(int capacity) {
        members = new Solution[capacity];
        unsorted = new Solution[capacity];
        ranking = new int[capacity];
    }

    int size() {
        return size;
    }

    Solution member(int rank) {
        return members[rank];
    }

    Solution leader() {
        return members[0];
    }

    void add(Solution member) {
        members[size++] = member;
    }

    Solution removeWorst() {
        return members[--size];
    }

    void sort(Run run) {
        System.arraycopy(members, 0, unsorted, 0, size);
        run.rank(unsorted, size, ranking);
        for (int rank = 0; rank < size; rank++) {
            members[rank] = unsorted[ranking[rank]];
        }
    }
}
