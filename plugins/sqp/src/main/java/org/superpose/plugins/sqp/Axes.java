package org.superpose.plugins.sqp;

import java.util.stream.IntStream;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** The variables that have a slope: continuous and not fixed. Each is measured as a share of its range. */
final class Axes {
    private final RealSpace space;
    private final int[] variables;

    Axes(RealSpace space) {
        this.space = space;
        variables = IntStream.range(0, space.size())
                .filter(j -> space.lower(j) < space.upper(j))
                .filter(j -> !space.variables().get(j).isDiscrete())
                .toArray();
    }

    int count() {
        return variables.length;
    }

    /** Returns the room below a solution on an axis, from 0 to 1. */
    double position(Solution solution, int axis) {
        int j = variables[axis];
        return (solution.reals()[j] - space.lower(j)) / width(j);
    }

    /** Moves a solution along an axis, at most to the bound. */
    void move(Solution solution, int axis, double distance) {
        int j = variables[axis];
        solution.reals()[j] = space.clamp(j, solution.reals()[j] + distance * width(j));
    }

    /** Returns the signed distance on an axis, without the rounding error of two positions. */
    double distance(Solution from, Solution to, int axis) {
        int j = variables[axis];
        return (to.reals()[j] - from.reals()[j]) / width(j);
    }

    private double width(int variable) {
        return space.upper(variable) - space.lower(variable);
    }
}
