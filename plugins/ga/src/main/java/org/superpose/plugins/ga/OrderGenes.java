package org.superpose.plugins.ga;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.superpose.api.space.Point;

/** Operators that keep what comes before what. The distance is the sum of the elements' differences in place. */
final class OrderGenes implements Genes {
    private final RandomGenerator random;
    private final boolean[] taken;
    private final long[] keys;

    OrderGenes(int size, RandomGenerator random) {
        this.random = random;
        taken = new boolean[size];
        keys = new long[size];
    }

    /** Sorts the elements by their place plus a random delay of up to the whole length. */
    @Override
    public void scatter(Point seed, Point into) {
        int[] order = seed.order();
        for (int place = 0; place < order.length; place++) {
            keys[place] = ((long) place + random.nextInt(order.length)) << Integer.SIZE | order[place];
        }
        Arrays.sort(keys);
        for (int place = 0; place < order.length; place++) {
            into.order()[place] = (int) keys[place];
        }
    }

    /** Between two cuts the child takes the father's first unused elements, and elsewhere the mother's. */
    @Override
    public void cross(Point mother, Point father, Point child) {
        int[] order = child.order();
        int cut = random.nextInt(order.length + 1);
        int otherCut = random.nextInt(order.length + 1);
        Arrays.fill(taken, false);
        inherit(mother.order(), order, 0, Math.min(cut, otherCut));
        inherit(father.order(), order, Math.min(cut, otherCut), Math.max(cut, otherCut));
        inherit(mother.order(), order, Math.max(cut, otherCut), order.length);
    }

    private void inherit(int[] parent, int[] child, int from, int to) {
        for (int place = from, next = 0; place < to; next++) {
            int element = parent[next];
            if (!taken[element]) {
                taken[element] = true;
                child[place++] = element;
            }
        }
    }

    @Override
    public void mutate(Point point) {
        int[] order = point.order();
        int from = random.nextInt(order.length);
        int to = random.nextInt(order.length);
        int element = order[from];
        if (from < to) {
            System.arraycopy(order, from + 1, order, from, to - from);
        } else {
            System.arraycopy(order, to, order, to + 1, from - to);
        }
        order[to] = element;
    }

    @Override
    public void locate(Point point, int[] coordinates) {
        int[] order = point.order();
        for (int place = 0; place < order.length; place++) {
            coordinates[order[place]] = place;
        }
    }
}
