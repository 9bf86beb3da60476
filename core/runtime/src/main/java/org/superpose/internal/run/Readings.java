package org.superpose.internal.run;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.superpose.api.Trigonometry;
import org.superpose.api.problem.Evaluation;

/** The run's side of an evaluation: it takes the constraint values and hands out noise. One thread uses it. */
public final class Readings implements Evaluation {
    private final BooleanSupplier cancelled;
    private final boolean noise;
    private double[] constraintValues = new double[0];
    private long streamKey;
    private long number;
    private long draws;

    Readings(BooleanSupplier cancelled, boolean noise) {
        this.cancelled = cancelled;
        this.noise = noise;
    }

    /** Returns readings for evaluations outside a run. */
    public static Readings standalone(double[] constraintValues, boolean noise) {
        Readings readings = new Readings(() -> false, noise);
        readings.begin(constraintValues, 0, 0);
        return readings;
    }

    /** Starts the evaluation with this number in the part with this key. */
    void begin(double[] into, long partKey, long evaluationNumber) {
        // Storing a reference costs a write barrier, which a problem without constraints is spared.
        if (into.length > 0) {
            constraintValues = into;
            Arrays.fill(into, Double.NaN);
        }
        streamKey = partKey;
        number = evaluationNumber;
        draws = 0;
    }

    /** Returns the values reported so far; NaN for one that was not. */
    public double[] constraintValues() {
        return constraintValues;
    }

    /** Returns what decides this evaluation's noise. */
    public long noiseKey() {
        return RandomStream.derive(~streamKey, number);
    }

    @Override
    public void setConstraint(int index, double value) {
        constraintValues[index] = value;
    }

    @Override
    public double gaussianNoise() {
        if (!noise) {
            return 0;
        }
        return Math.sqrt(-2 * StrictMath.log1p(-uniformNoise())) * Trigonometry.cos(2 * Math.PI * uniformNoise());
    }

    @Override
    public double uniformNoise() {
        return noise ? RandomStream.unit(RandomStream.derive(noiseKey(), draws++)) : 0;
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
