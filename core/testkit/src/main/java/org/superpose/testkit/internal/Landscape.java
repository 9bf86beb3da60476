package org.superpose.testkit.internal;

import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** Small test objectives, the same on every kind of space. */
final class Landscape {
    static final int SIZE = 7;

    private Landscape() {}

    static Space space(SpaceKind kind, int size) {
        return switch (kind) {
            case REAL -> RealSpace.box(size, -4, 6);
            case BINARY -> new BinarySpace(size);
            case PERMUTATION -> new PermutationSpace(size);
        };
    }

    /** Returns a space in which a thousand evaluations do not exhaust the points. */
    static Space roomy(SpaceKind kind) {
        return space(kind, kind == SpaceKind.REAL ? 4 : 2 * SIZE);
    }

    /** Returns a weighted square distance from a point that is not the centre. */
    static double bowl(Point point) {
        double sum = 0;
        for (int i = 0; i < point.size(); i++) {
            double distance = valueAt(point, i) - (point.kind() == SpaceKind.PERMUTATION ? i : i % 2);
            sum += (1 + i / 16.0) * distance * distance;
        }
        return sum;
    }

    static double valueAt(Point point, int i) {
        return switch (point.kind()) {
            case REAL -> point.reals()[i];
            case BINARY -> point.bits()[i] ? 1 : 0;
            case PERMUTATION -> point.order()[i];
        };
    }

    /** Returns which of eight regions a point lies in. The bowl's lowest point is in region 7, or at its edge. */
    static int region(Point point) {
        int region = 0;
        for (int i = 0; i < 3; i++) {
            boolean near = switch (point.kind()) {
                case REAL -> point.reals()[i] < 3;
                case BINARY -> point.bits()[i] == (i % 2 == 1);
                case PERMUTATION -> point.order()[i] < point.size() - 4;
            };
            region = 2 * region + (near ? 1 : 0);
        }
        return region;
    }
}
