package org.superpose.plugins.de;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.superpose.api.space.RealSpace;

/** Binomial crossover, which also brings the trial back into the box. */
final class Crossover {
    private static final int BITS_PER_DRAW = 16;
    private static final int DRAWS_PER_LONG = Long.SIZE / BITS_PER_DRAW;
    private static final int DRAW_MASK = (1 << BITS_PER_DRAW) - 1;

    private final RandomGenerator random;
    private final double[] lower;
    private final double[] upper;
    private final int[] inherited;

    Crossover(RealSpace space, RandomGenerator random) {
        this.random = random;
        lower = IntStream.range(0, space.size()).mapToDouble(space::lower).toArray();
        upper = IntStream.range(0, space.size()).mapToDouble(space::upper).toArray();
        inherited = new int[space.size()];
    }

    /** Turns a mutant into a trial. Each variable stays the mutant's with the given chance, and one always does. */
    void apply(double[] mutant, double[] parent, double rate) {
        int forced = random.nextInt(mutant.length);
        double forcedValue = mutant[forced];
        int count = drawInherited(rate);
        for (int k = 0; k < count; k++) {
            mutant[inherited[k]] = parent[inherited[k]];
        }
        mutant[forced] = forcedValue;
        for (int j = 0; j < mutant.length; j++) {
            if (mutant[j] < lower[j]) {
                mutant[j] = (parent[j] + lower[j]) / 2;
            } else if (mutant[j] > upper[j]) {
                mutant[j] = (parent[j] + upper[j]) / 2;
            }
        }
    }

    /** Lists the variables that come from the parent. It has no branch on chance, which no processor can predict. */
    private int drawInherited(double rate) {
        int greatestKept = (int) Math.round(rate * (DRAW_MASK + 1)) - 1;
        int count = 0;
        long bits = 0;
        for (int j = 0; j < inherited.length; j++) {
            bits = j % DRAWS_PER_LONG == 0 ? random.nextLong() : bits >>> BITS_PER_DRAW;
            inherited[count] = j;
            count += (greatestKept - ((int) bits & DRAW_MASK)) >>> (Integer.SIZE - 1);
        }
        return count;
    }
}
