package org.superpose.api.space;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.superpose.api.InputException;

/**
 * Vectors of {@link Variable}s.
 *
 * <p>An algorithm sees a plain box of <em>coordinates</em>, from {@link #lower} to {@link #upper}, whatever the
 * variables' types. The run turns a copy into <em>values</em> for the objective. For a continuous variable the two are
 * the same.
 */
public final class RealSpace implements Space {
    private final List<Variable> variables;
    private final double[] lower;
    private final double[] upper;
    private final double[] startLower;
    private final double[] startUpper;

    private RealSpace(List<Variable> variables) {
        if (variables.isEmpty()) {
            throw new InputException("a real space needs at least one variable.");
        }
        this.variables = List.copyOf(variables);
        lower = variables.stream().mapToDouble(Variable::lower).toArray();
        upper = variables.stream().mapToDouble(Variable::upper).toArray();
        startLower = variables.stream().mapToDouble(Variable::startLower).toArray();
        startUpper = variables.stream().mapToDouble(Variable::startUpper).toArray();
    }

    public static RealSpace of(Variable... variables) {
        return new RealSpace(List.of(variables));
    }

    public static RealSpace of(List<Variable> variables) {
        return new RealSpace(variables);
    }

    /** Returns a box of continuous variables x1, x2, ... that share their bounds. */
    public static RealSpace box(int size, double min, double max) {
        return of(IntStream.rangeClosed(1, size)
                .mapToObj(i -> Variable.continuous("x" + i, min, max))
                .toList());
    }

    public List<Variable> variables() {
        return variables;
    }

    /** Returns the least coordinate of a variable. */
    public double lower(int i) {
        return lower[i];
    }

    /** Returns the greatest coordinate of a variable. */
    public double upper(int i) {
        return upper[i];
    }

    /** Returns the least coordinate of the range in which a search starts. */
    public double startLower(int i) {
        return startLower[i];
    }

    /** Returns the greatest coordinate of the range in which a search starts. */
    public double startUpper(int i) {
        return startUpper[i];
    }

    /** Returns the nearest coordinate inside the box, and the lower bound for NaN. */
    public double clamp(int i, double coordinate) {
        if (coordinate > upper[i]) {
            return upper[i];
        }
        return coordinate >= lower[i] ? coordinate : lower[i];
    }

    @Override
    public SpaceKind kind() {
        return SpaceKind.REAL;
    }

    @Override
    public int size() {
        return lower.length;
    }

    @Override
    public Point newPoint() {
        return Point.ofReals(lower.clone());
    }

    @Override
    public void randomize(Point point, RandomGenerator random) {
        double[] x = point.reals();
        for (int i = 0; i < x.length; i++) {
            x[i] = clamp(i, startLower[i] + random.nextDouble() * (startUpper[i] - startLower[i]));
        }
    }

    @Override
    public RealSpace asReal() {
        return this;
    }
}
