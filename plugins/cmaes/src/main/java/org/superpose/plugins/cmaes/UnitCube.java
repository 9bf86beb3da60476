package org.superpose.plugins.cmaes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** The variables that are not fixed, each scaled to the range from 0 to 1. */
final class UnitCube {
    private final RealSpace space;
    private final int[] variables;
    private final double[] lower;
    private final double[] width;
    private final double[] cells;

    UnitCube(RealSpace space) {
        this.space = space;
        int[] free = IntStream.range(0, space.size())
                .filter(j -> space.upper(j) > space.lower(j))
                .toArray();
        variables = free.length > 0 ? free : new int[] {0};
        lower = Arrays.stream(variables).mapToDouble(space::lower).toArray();
        width = Arrays.stream(variables)
                .mapToDouble(j -> space.upper(j) - space.lower(j))
                .toArray();
        cells = IntStream.range(0, variables.length)
                .mapToDouble(this::measureCell)
                .toArray();
    }

    /** Returns the number of axes: at least 1, even if every variable is fixed. */
    int dimension() {
        return variables.length;
    }

    /** Returns the share of an axis that one value of a discrete variable takes, or 0 for a continuous one. */
    double cell(int axis) {
        return cells[axis];
    }

    private double measureCell(int axis) {
        Variable variable = space.variables().get(variables[axis]);
        return variable.isDiscrete() ? 2 * (variable.coordinateOf(variable.min()) - lower[axis]) / width[axis] : 0;
    }

    /** Sets one coordinate of a point of the space. */
    void set(double[] point, int axis, double unit) {
        point[variables[axis]] = space.clamp(variables[axis], lower[axis] + unit * width[axis]);
    }

    double get(double[] point, int axis) {
        return width[axis] > 0 ? (point[variables[axis]] - lower[axis]) / width[axis] : 0;
    }

    void read(Solution solution, double[] into) {
        for (int axis = 0; axis < into.length; axis++) {
            into[axis] = get(solution.reals(), axis);
        }
    }

    /** Reflects a coordinate at the faces until it lies inside. */
    static double mirror(double unit) {
        if (unit >= 0 && unit <= 1) {
            return unit;
        }
        double folded = unit - 2 * Math.floor(unit / 2);
        return folded > 1 ? 2 - folded : folded;
    }
}
