package org.superpose.problems.cec2020;

import java.util.Arrays;
import org.superpose.problems.functions.Formula;

/** Shuffles the coordinates, deals them out in groups to several functions, and adds up the values. */
final class Hybrid implements Formula {
    /** A function, and how many tenths of the coordinates it gets. */
    record Share(Ingredient ingredient, int tenths) {}

    private final int[] shuffle;
    private final double[][] groups;
    private final Formula[] formulas;

    Hybrid(int[] shuffle, Share... shares) {
        this.shuffle = shuffle;
        int[] lengths = groupLengths(shuffle.length, shares);
        groups = Arrays.stream(lengths).mapToObj(double[]::new).toArray(double[][]::new);
        formulas = new Formula[shares.length];
        Arrays.setAll(formulas, k -> shares[k].ingredient().formula(lengths[k]));
    }

    /** As in the organisers' program, the shares are rounded up and the first group takes what is left. */
    private static int[] groupLengths(int dimension, Share[] shares) {
        int[] lengths = Arrays.stream(shares)
                .mapToInt(share -> (share.tenths() * dimension + 9) / 10)
                .toArray();
        lengths[0] = dimension - Arrays.stream(lengths).skip(1).sum();
        // Nothing is left only for f6 at D = 5, where the program has these lengths written out.
        return lengths[0] > 0 ? lengths : new int[] {1, 1, 1, 2};
    }

    @Override
    public double at(double[] v) {
        double sum = 0;
        int next = 0;
        for (int k = 0; k < groups.length; k++) {
            double[] group = groups[k];
            for (int i = 0; i < group.length; i++) {
                group[i] = v[shuffle[next++]];
            }
            sum += formulas[k].at(group);
        }
        return sum;
    }
}
