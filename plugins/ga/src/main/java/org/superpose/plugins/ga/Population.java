package org.superpose.plugins.ga;

import java.util.Arrays;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The parents, a nursery for their children, and the choice of who survives. Solutions are reused, never copied. */
final class Population {
    private final Run run;
    private final Genes genes;
    private Solution[] parents = {};
    private Solution[] children = {};
    private Solution[] everyone = {};
    private int[] ranks = {};
    private boolean[] survives = {};
    private int[][] coordinates = {};
    private int size;

    Population(Run run, Genes genes) {
        this.run = run;
        this.genes = genes;
    }

    int size() {
        return size;
    }

    Solution get(int index) {
        return parents[index];
    }

    void clear() {
        size = 0;
    }

    /** Returns at least this many solutions to overwrite with children. */
    Solution[] nursery(int count) {
        if (count > children.length) {
            parents = extended(parents, count);
            children = extended(children, count);
            everyone = new Solution[2 * count];
            ranks = new int[2 * count];
            survives = new boolean[2 * count];
            coordinates = new int[count][run.space().size()];
        }
        return children;
    }

    private Solution[] extended(Solution[] solutions, int length) {
        Solution[] longer = Arrays.copyOf(solutions, length);
        for (int i = solutions.length; i < length; i++) {
            longer[i] = run.newSolution();
        }
        return longer;
    }

    /**
     * Keeps as many as there are children. The best go first, children before their equals, and one that lies within the
     * radius of a survivor is passed over. Places left open go to those passed over, the best first.
     */
    void select(int count, double radius) {
        System.arraycopy(children, 0, everyone, 0, count);
        System.arraycopy(parents, 0, everyone, count, count);
        run.rank(everyone, count + size, ranks);
        Arrays.fill(survives, false);
        int kept = 0;
        for (int rank = 0; rank < count + size && kept < count; rank++) {
            if (hasRoom(everyone[ranks[rank]], kept, radius)) {
                survives[ranks[rank]] = true;
                parents[kept++] = everyone[ranks[rank]];
            }
        }
        for (int rank = 0; kept < count; rank++) {
            if (!survives[ranks[rank]]) {
                survives[ranks[rank]] = true;
                parents[kept++] = everyone[ranks[rank]];
            }
        }
        for (int i = 0, free = 0; free < count; i++) {
            if (!survives[i]) {
                children[free++] = everyone[i];
            }
        }
        size = count;
        run.endIteration(parents, size);
    }

    private boolean hasRoom(Solution solution, int kept, double radius) {
        genes.locate(solution.point(), coordinates[kept]);
        // Near solutions have near values, and without a radius only an equal one can be a copy.
        for (int other = kept - 1; other >= 0; other--) {
            if (radius == 0 && parents[other].objective() != solution.objective()) {
                return true;
            }
            if (distance(coordinates[kept], coordinates[other], radius) <= radius) {
                return false;
            }
        }
        return true;
    }

    /** Returns the mean distance between parents that follow each other. */
    double spread() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            genes.locate(parents[i].point(), coordinates[i]);
            sum += i == 0 ? 0 : distance(coordinates[i - 1], coordinates[i], Double.POSITIVE_INFINITY);
        }
        return sum / (size - 1);
    }

    /** Stops adding once it has passed what is of interest. */
    private static double distance(int[] a, int[] b, double enough) {
        long limit = (long) enough;
        long sum = 0;
        for (int i = 0; i < a.length && sum <= limit; i++) {
            sum += Math.abs(a[i] - b[i]);
        }
        return (double) sum;
    }
}
