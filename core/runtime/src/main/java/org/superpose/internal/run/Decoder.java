package org.superpose.internal.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.superpose.api.Numbers;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.Variable;
import org.superpose.internal.Points;

/** Checks that an algorithm's point lies in the space, and turns its coordinates into the objective's values. */
abstract class Decoder {
    static Decoder of(Space space) {
        return switch (space.kind()) {
            case REAL -> new OfReals(space.asReal());
            case BINARY -> new OfBits();
            case PERMUTATION -> new OfOrder(space.size());
        };
    }

    abstract void decode(Point coordinates, Point values);

    /** Writes values back as coordinates. */
    void encode(Point values, Point coordinates) {
        coordinates.copyFrom(values);
    }

    static BrokenContract noPermutation(int[] order) {
        return new BrokenContract("it gave an order that is no permutation: " + Points.abridged(Point.ofOrder(order)));
    }

    private static final class OfBits extends Decoder {
        @Override
        void decode(Point coordinates, Point values) {
            values.copyFrom(coordinates);
        }
    }

    private static final class OfOrder extends Decoder {
        private final long[] lastSeen;
        private long stamp;

        OfOrder(int size) {
            lastSeen = new long[size];
        }

        @Override
        void decode(Point coordinates, Point values) {
            int[] order = coordinates.order();
            long now = ++stamp;
            for (int element : order) {
                if (element < 0 || element >= lastSeen.length || lastSeen[element] == now) {
                    throw noPermutation(order);
                }
                lastSeen[element] = now;
            }
            values.copyFrom(coordinates);
        }
    }

    private static final class OfReals extends Decoder {
        private final Variable[] variables;
        private final double[] lower;
        private final double[] upper;
        private final int[] scaled;

        OfReals(RealSpace space) {
            variables = space.variables().toArray(Variable[]::new);
            lower = new double[variables.length];
            upper = new double[variables.length];
            Arrays.setAll(lower, space::lower);
            Arrays.setAll(upper, space::upper);
            scaled = IntStream.range(0, variables.length)
                    .filter(i -> !variables[i].isPlain())
                    .toArray();
        }

        @Override
        void decode(Point coordinates, Point values) {
            double[] x = coordinates.reals();
            double[] into = values.reals();
            for (int i = 0; i < x.length; i++) {
                if (!(x[i] >= lower[i] && x[i] <= upper[i])) {
                    throw outside(i, x[i]);
                }
            }
            System.arraycopy(x, 0, into, 0, x.length);
            for (int i : scaled) {
                into[i] = variables[i].valueAt(x[i]);
            }
        }

        @Override
        void encode(Point values, Point coordinates) {
            for (int i = 0; i < variables.length; i++) {
                coordinates.reals()[i] = variables[i].coordinateOf(values.reals()[i]);
            }
        }

        private BrokenContract outside(int i, double coordinate) {
            return new BrokenContract("it gave a point outside the box: %s is %s, not in [%s, %s]"
                    .formatted(
                            variables[i].name(),
                            Numbers.exact(coordinate),
                            Numbers.exact(lower[i]),
                            Numbers.exact(upper[i])));
        }
    }
}
