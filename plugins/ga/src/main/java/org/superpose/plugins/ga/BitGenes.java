package org.superpose.plugins.ga;

import java.util.random.RandomGenerator;
import org.superpose.api.space.Point;

/** Uniform crossover and flips. The distance is Hamming's. */
record BitGenes(RandomGenerator random) implements Genes {
    @Override
    public void scatter(Point seed, Point into) {
        boolean[] from = seed.bits();
        boolean[] bits = into.bits();
        // Values come from other places of the seed, so that a sparse seed gives sparse points.
        double chance = random.nextDouble();
        for (int i = 0; i < bits.length; i++) {
            bits[i] = from[random.nextDouble() < chance ? random.nextInt(bits.length) : i];
        }
        mutate(into);
    }

    @Override
    public void cross(Point mother, Point father, Point child) {
        boolean[] first = mother.bits();
        boolean[] second = father.bits();
        boolean[] bits = child.bits();
        long coins = 0;
        for (int i = 0; i < bits.length; i++) {
            coins = i % Long.SIZE == 0 ? random.nextLong() : coins << 1;
            bits[i] = first[i] ^ ((coins < 0) && first[i] != second[i]);
        }
    }

    @Override
    public void mutate(Point point) {
        point.bits()[random.nextInt(point.size())] ^= true;
    }

    @Override
    public void locate(Point point, int[] coordinates) {
        boolean[] bits = point.bits();
        for (int i = 0; i < bits.length; i++) {
            coordinates[i] = bits[i] ? 1 : 0;
        }
    }
}
