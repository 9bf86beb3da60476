package org.superpose.api.space;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A place in a space, held in one primitive array. The array is shared, not copied: writing to it changes the point.
 * Only the accessor of the point's own kind may be called.
 */
public final class Point {
    private final double @Nullable [] reals;
    private final boolean @Nullable [] bits;
    private final int @Nullable [] order;

    private Point(double @Nullable [] reals, boolean @Nullable [] bits, int @Nullable [] order) {
        this.reals = reals;
        this.bits = bits;
        this.order = order;
    }

    public static Point ofReals(double... reals) {
        return new Point(reals, null, null);
    }

    public static Point ofBits(boolean... bits) {
        return new Point(null, bits, null);
    }

    /** Wraps an order of the elements 0 to n - 1. */
    public static Point ofOrder(int... order) {
        return new Point(null, null, order);
    }

    public SpaceKind kind() {
        if (reals != null) {
            return SpaceKind.REAL;
        }
        return bits != null ? SpaceKind.BINARY : SpaceKind.PERMUTATION;
    }

    public int size() {
        if (reals != null) {
            return reals.length;
        }
        return bits != null ? bits.length : order().length;
    }

    public double[] reals() {
        if (reals == null) {
            throw wrongKind(SpaceKind.REAL);
        }
        return reals;
    }

    public boolean[] bits() {
        if (bits == null) {
            throw wrongKind(SpaceKind.BINARY);
        }
        return bits;
    }

    public int[] order() {
        if (order == null) {
            throw wrongKind(SpaceKind.PERMUTATION);
        }
        return order;
    }

    /** Overwrites this point with another of the same space. */
    public void copyFrom(Point other) {
        if (reals != null) {
            System.arraycopy(other.reals(), 0, reals, 0, reals.length);
        } else if (bits != null) {
            System.arraycopy(other.bits(), 0, bits, 0, bits.length);
        } else {
            System.arraycopy(other.order(), 0, order(), 0, order().length);
        }
    }

    public Point copy() {
        if (reals != null) {
            return ofReals(reals.clone());
        }
        return bits != null ? ofBits(bits.clone()) : ofOrder(order().clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point that
                && Arrays.equals(reals, that.reals)
                && Arrays.equals(bits, that.bits)
                && Arrays.equals(order, that.order);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(reals) + Arrays.hashCode(bits) + Arrays.hashCode(order);
    }

    @Override
    public String toString() {
        if (reals != null) {
            return Arrays.toString(reals);
        }
        return bits != null ? Arrays.toString(bits) : Arrays.toString(order);
    }

    private IllegalStateException wrongKind(SpaceKind wanted) {
        return new IllegalStateException("a " + kind().id() + " point was used as a " + wanted.id() + " one");
    }
}
