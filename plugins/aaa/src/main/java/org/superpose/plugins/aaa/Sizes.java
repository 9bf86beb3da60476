package org.superpose.plugins.aaa;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.superpose.api.Parameters;

/** The colonies' sizes, and the energy and friction that follow from them. */
final class Sizes {
    private final Aaa.Growth growthRule;
    private final Aaa.Energy energyRule;
    private final Aaa.Friction frictionRule;
    private final double[] sizes;
    private final int[] smallestFirst;
    private final double[] nutrients;
    private final double[] energies;
    private final double[] frictions;

    Sizes(Parameters parameters) {
        int count = parameters.get(Aaa.COLONIES);
        growthRule = parameters.get(Aaa.GROWTH);
        energyRule = parameters.get(Aaa.ENERGY);
        frictionRule = parameters.get(Aaa.FRICTION);
        sizes = new double[count];
        Arrays.fill(sizes, 1);
        smallestFirst = IntStream.range(0, count).toArray();
        nutrients = new double[count];
        energies = new double[count];
        frictions = new double[count];
    }

    double energy(int colony) {
        return energies[colony];
    }

    double friction(int colony) {
        return frictions[colony];
    }

    int smallest() {
        return smallestFirst[0];
    }

    int biggest() {
        int biggest = 0;
        for (int colony = 1; colony < sizes.length; colony++) {
            biggest = sizes[colony] > sizes[biggest] ? colony : biggest;
        }
        return biggest;
    }

    /** Grows each colony by Monod's model, in which a better fitness is more nutrient. */
    void grow(double[] fitness) {
        for (int colony = 0; colony < sizes.length; colony++) {
            nutrients[colony] = -fitness[colony];
        }
        scale(nutrients);
        for (int colony = 0; colony < sizes.length; colony++) {
            double nutrient = nutrients[colony];
            double rate = nutrient == 0 ? 0 : nutrient / (sizes[colony] / 2 + nutrient);
            sizes[colony] *= growthRule == Aaa.Growth.ADDED ? 1 + rate : rate;
        }
        sortBySize();
        assignEnergies();
        assignFrictions();
    }

    /** An insertion sort, because the order changes little from one cycle to the next. */
    private void sortBySize() {
        for (int next = 1; next < smallestFirst.length; next++) {
            int colony = smallestFirst[next];
            int place = next;
            while (place > 0 && isSmaller(colony, smallestFirst[place - 1])) {
                smallestFirst[place] = smallestFirst[place - 1];
                place--;
            }
            smallestFirst[place] = colony;
        }
    }

    private boolean isSmaller(int colony, int other) {
        return sizes[colony] < sizes[other] || (sizes[colony] == sizes[other] && colony < other);
    }

    private void assignEnergies() {
        double count = sizes.length;
        for (int rank = 1; rank <= sizes.length; rank++) {
            energies[smallestFirst[rank - 1]] = switch (energyRule) {
                case SQUARED_RANK -> ((double) rank * rank - 1) / (count * count - 1);
                case RANK -> (rank - 1) / (count - 1);
                case EQUAL -> 1;
            };
        }
    }

    /** The friction is the surface of a hemisphere, with the size as the volume of its sphere. */
    private void assignFrictions() {
        if (frictionRule == Aaa.Friction.NONE) {
            return;
        }
        for (int colony = 0; colony < sizes.length; colony++) {
            double radius = StrictMath.cbrt(3 * sizes[colony] / (4 * Math.PI));
            frictions[colony] = 2 * Math.PI * radius * radius;
        }
        if (frictionRule == Aaa.Friction.SCALED) {
            scale(frictions);
        }
    }

    /** Maps the values linearly onto [0, 1]. If all are equal they become 0, as does that of a failed evaluation. */
    private static void scale(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
        double halfRange = greatest / 2 - least / 2; // The whole range may overflow.
        for (int i = 0; i < values.length; i++) {
            values[i] = halfRange > 0 && Double.isFinite(values[i]) ? (values[i] / 2 - least / 2) / halfRange : 0;
        }
    }
}
