package org.superpose.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Solution;

/** Orders solutions for an algorithm: failed ones last, the others by the handler or, without constraints, by value. */
final class Ranking {
    private static final int SHORT_RANGE = 12;

    private final @Nullable Fitness fitness;
    private final List<Solution> observed = new ArrayList<>();
    private double[] objectives = new double[0];
    private int[] spare = new int[0];

    Ranking(@Nullable Fitness fitness) {
        this.fitness = fitness;
    }

    int compare(Solution a, Solution b) {
        if (fitness == null || a.isFailed() || b.isFailed()) {
            return byObjective(a.objective(), b.objective());
        }
        observe(fitness, a, b);
        return fitness.compare(a, b);
    }

    double difference(Solution a, Solution b) {
        if (fitness == null || a.isFailed() || b.isFailed()) {
            return gap(a.objective(), b.objective());
        }
        observe(fitness, a, b);
        return gap(fitness.of(a), fitness.of(b));
    }

    void fitness(Solution[] group, double[] into) {
        observe(group, group.length);
        for (int i = 0; i < group.length; i++) {
            into[i] = fitness == null || group[i].isFailed() ? group[i].objective() : fitness.of(group[i]);
        }
    }

    void endIteration(Solution[] population, int count) {
        observe(population, count);
        if (fitness != null && !observed.isEmpty()) {
            fitness.endIteration(observed);
        }
    }

    void rank(Solution[] group, int count, int[] into) {
        if (spare.length < count) {
            // Room for the whole array, so that a count that creeps up does not allocate again and again.
            spare = new int[group.length];
            objectives = new double[group.length];
        }
        observe(group, count);
        for (int i = 0; i < count; i++) {
            into[i] = i;
            objectives[i] = group[i].objective();
        }
        sort(group, into, 0, count);
    }

    /** A stable merge sort. The JDK sorts indices by a comparator only when they are boxed. */
    private void sort(Solution[] group, int[] indices, int from, int to) {
        if (to - from <= SHORT_RANGE) {
            sortByInsertion(group, indices, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(group, indices, from, middle);
        sort(group, indices, middle, to);
        System.arraycopy(indices, from, spare, from, middle - from);
        int right = middle;
        for (int left = from, next = from; left < middle; next++) {
            boolean takeRight = right < to && isBefore(group, indices[right], spare[left]);
            indices[next] = takeRight ? indices[right++] : spare[left++];
        }
    }

    private void sortByInsertion(Solution[] group, int[] indices, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            int moving = indices[i];
            int place = i;
            for (; place > from && isBefore(group, moving, indices[place - 1]); place--) {
                indices[place] = indices[place - 1];
            }
            indices[place] = moving;
        }
    }

    private boolean isBefore(Solution[] group, int a, int b) {
        if (fitness == null || objectives[a] == Candidate.FAILED || objectives[b] == Candidate.FAILED) {
            return objectives[a] < objectives[b];
        }
        return fitness.compare(group[a], group[b]) < 0;
    }

    private void observe(Fitness handler, Solution a, Solution b) {
        observed.clear();
        observed.add(a);
        observed.add(b);
        handler.observe(observed);
    }

    private void observe(Solution[] group, int count) {
        if (fitness == null) {
            return;
        }
        observed.clear();
        for (int i = 0; i < count; i++) {
            if (!group[i].isFailed()) {
                observed.add(group[i]);
            }
        }
        if (!observed.isEmpty()) {
            fitness.observe(observed);
        }
    }

    private static int byObjective(double a, double b) {
        if (a < b) {
            return -1;
        }
        return a > b ? 1 : 0;
    }

    /** Two infinite values are equal, where their difference would be NaN. */
    private static double gap(double a, double b) {
        return a == b ? 0 : a - b;
    }
}
