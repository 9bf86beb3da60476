package org.superpose.plugins.ssbma;

import java.util.function.DoubleSupplier;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Accepts a worse neighbour with a chance that falls with the temperature. */
@Extension
public final class SimulatedAnnealing implements Algorithm {
    private static final double LEAST_MAGNITUDE = 1e-12;
    /** Past this exponent the chance is below the least positive uniform draw. */
    private static final double HOPELESS = 37;

    private static final Setting TEMPERATURE = Setting.of(
            "temperature", "the first temperature, for a worsening relative to the current objective", 500, 1000);
    private static final Setting RATE = Cooling.rate("temperature", 0.8, 0.99);

    @Override
    public Description description() {
        return Searcher.describe(
                "sa",
                "Simulated annealing: takes worse neighbours with a falling chance",
                TEMPERATURE.parameter(),
                RATE.parameter());
    }

    @Override
    public void search(Run run) {
        Searcher.search(run, SimulatedAnnealing::newAcceptance);
    }

    private static Acceptance newAcceptance(Run run) {
        DoubleSupplier temperatures = TEMPERATURE.drawsFor(run);
        return new Cooling(run, RATE) {
            @Override
            double firstTolerance(Solution start) {
                return temperatures.getAsDouble();
            }

            @Override
            boolean tolerates(Solution neighbour, Solution current, Solution best, double temperature) {
                double worsening = run.difference(neighbour, current) / Math.max(magnitude(current), LEAST_MAGNITUDE);
                double exponent = worsening / temperature;
                return exponent < HOPELESS && run.random().nextDouble() < StrictMath.exp(-exponent);
            }
        };
    }
}
