package org.superpose.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.superpose.Result;
import org.superpose.api.problem.Sense;

/**
 * The feasible improvements of a search. Of those within a sixteenth of a doubling of the evaluations, only the last is
 * kept, so the record stays under a thousand entries however long the run.
 */
final class Improvements {
    private static final int FIRST_CAPACITY = 32;
    private static final int BITS_KEPT = 5;

    private long[] evaluations = new long[FIRST_CAPACITY];
    private double[] objectives = new double[FIRST_CAPACITY];
    private int size;

    void add(long evaluation, double objective) {
        if (size > 0 && bucket(evaluations[size - 1]) == bucket(evaluation)) {
            size--;
        } else if (size == evaluations.length) {
            evaluations = Arrays.copyOf(evaluations, 2 * size);
            objectives = Arrays.copyOf(objectives, 2 * size);
        }
        evaluations[size] = evaluation;
        objectives[size++] = objective;
    }

    /** Adds those of a member that are better than the bar, as if it had searched after this many evaluations. */
    void addAll(Improvements member, long offset, double bar) {
        for (int i = 0; i < member.size; i++) {
            if (member.objectives[i] < bar) {
                add(offset + member.evaluations[i], member.objectives[i]);
            }
        }
    }

    void clear() {
        size = 0;
    }

    List<Result.Improvement> toList(Sense sense) {
        return IntStream.range(0, size)
                .mapToObj(i -> new Result.Improvement(evaluations[i], sense.signed(objectives[i])))
                .toList();
    }

    private static long bucket(long evaluation) {
        int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(evaluation) - BITS_KEPT);
        return evaluation >>> dropped << dropped;
    }
}
