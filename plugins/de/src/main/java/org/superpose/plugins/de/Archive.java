package org.superpose.plugins.de;

import java.util.random.RandomGenerator;

/** Parents that were beaten. When it is full, it drops points at random. */
final class Archive {
    private final RandomGenerator random;
    private final double[][] points;
    private int size;
    private int limit;

    Archive(int capacity, int dimension, RandomGenerator random) {
        this.random = random;
        points = new double[capacity][dimension];
    }

    int size() {
        return size;
    }

    double[] get(int index) {
        return points[index];
    }

    void add(double[] point) {
        if (limit > 0) {
            int place = size < limit ? size++ : random.nextInt(size);
            System.arraycopy(point, 0, points[place], 0, point.length);
        }
    }

    void limitTo(int newLimit) {
        limit = newLimit;
        while (size > limit) {
            int place = random.nextInt(size--);
            double[] dropped = points[place];
            points[place] = points[size];
            points[size] = dropped;
        }
    }
}
