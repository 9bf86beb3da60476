package org.superpose.plugins.ssbma;

import java.util.function.DoubleSupplier;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Accepts every neighbour that is not worse, and worse ones within a tolerance that shrinks at each step. */
abstract class Cooling implements Acceptance {
    /** Below this the tolerance becomes 0. Left alone it would stick at a subnormal number, whose products are slow. */
    private static final double FROZEN = 1e-300;

    private final Run run;
    private final DoubleSupplier rates;
    private final Solution[] alone = new Solution[1];
    private final double[] fitness = new double[1];
    private double tolerance;
    private double rate;

    Cooling(Run run, Setting rate) {
        this.run = run;
        rates = rate.drawsFor(run);
    }

    /** Declares the factor by which the tolerance shrinks. */
    static Setting rate(String tolerance, double min, double max) {
        return Setting.of("rate", "multiplies the " + tolerance + " after each neighbour", min, max)
                .atMost(1);
    }

    abstract double firstTolerance(Solution start);

    /** Judges a neighbour that is worse than the current solution, for a tolerance above 0. */
    abstract boolean tolerates(Solution neighbour, Solution current, Solution best, double tolerance);

    @Override
    public final void begin(Solution start) {
        tolerance = firstTolerance(start);
        rate = rates.getAsDouble();
    }

    @Override
    public final boolean accepts(Solution neighbour, Solution current, Solution best) {
        boolean accepted = run.compare(neighbour, current) <= 0
                || (tolerance > 0 && tolerates(neighbour, current, best, tolerance));
        tolerance = tolerance < FROZEN ? 0 : tolerance * rate;
        return accepted;
    }

    /** Returns the absolute value of a solution's fitness, or 0 if its evaluation failed. */
    final double magnitude(Solution solution) {
        alone[0] = solution;
        run.fitness(alone, fitness);
        return Double.isFinite(fitness[0]) ? Math.abs(fitness[0]) : 0;
    }
}
