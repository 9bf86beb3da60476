package org.superpose.plugins.annealing;

import java.util.random.RandomGenerator;

/** Metropolis's rule, at a temperature that falls with each worse neighbour taken and creeps up with each one refused. */
final class Thermostat {
    /** A rise of this many temperatures is taken once in a billion times, so no number is drawn for it. */
    private static final double HOPELESS = 20;

    private static final double LEAST_GAIN = 0.002;
    private static final double MOST_GAIN = 0.2;
    /** The gain is such that over the budget the logarithm of the temperature could travel this far. */
    private static final double TRAVEL = 200;

    private final RandomGenerator random;
    private double temperature;
    private double target;
    private double fall;
    private double creep;

    Thermostat(RandomGenerator random) {
        this.random = random;
    }

    /** Balances the two changes where this share of the worse neighbours is taken. */
    void aimAt(double share, double budget) {
        double gain = Math.max(LEAST_GAIN, Math.min(MOST_GAIN, TRAVEL / (share * budget + 1)));
        target = share;
        fall = 1 / (1 + gain);
        creep = 1 + gain * share / (1 - share);
    }

    void freeze() {
        target = 0;
    }

    boolean accepts(double rise) {
        if (target == 0) {
            return false;
        }
        if (temperature == 0) {
            temperature = rise / HOPELESS;
        }
        boolean taken = rise < HOPELESS * temperature && rise < temperature * random.nextExponential();
        temperature *= taken ? fall : creep;
        return taken;
    }
}
