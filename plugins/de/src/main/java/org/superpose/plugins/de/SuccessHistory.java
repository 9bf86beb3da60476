package org.superpose.plugins.de;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The values of f and cr that lately gave better trials, from which new ones are drawn. */
final class SuccessHistory {
    private static final double FIRST_VALUE = 0.5;
    private static final double SPREAD = 0.1;
    private static final double TERMINAL = -1;

    private final RandomGenerator random;
    private final boolean terminalCr;
    private final double[] fCells;
    private final double[] crCells;
    private final LehmerMean fMean = new LehmerMean();
    private final LehmerMean crMean = new LehmerMean();
    private int next;

    SuccessHistory(int cells, boolean terminalCr, RandomGenerator random) {
        this.random = random;
        this.terminalCr = terminalCr;
        fCells = new double[cells];
        crCells = new double[cells];
        reset();
    }

    void reset() {
        Arrays.fill(fCells, FIRST_VALUE);
        Arrays.fill(crCells, FIRST_VALUE);
        next = 0;
    }

    int drawCell() {
        return random.nextInt(fCells.length);
    }

    double drawF(int cell) {
        double f;
        do {
            // The ratio of two normal numbers is Cauchy distributed, and cheaper than a tangent.
            f = fCells[cell] + SPREAD * random.nextGaussian() / random.nextGaussian();
        } while (!(f > 0));
        return Math.min(f, 1);
    }

    double drawCr(int cell) {
        if (crCells[cell] == TERMINAL) {
            return 0;
        }
        return Math.max(0, Math.min(1, crCells[cell] + SPREAD * random.nextGaussian()));
    }

    /** Notes a better trial. One that beat a failed parent has no finite weight, and teaches nothing. */
    void addSuccess(double f, double cr, double weight) {
        if (weight > 0 && weight < Double.POSITIVE_INFINITY) {
            fMean.add(f, weight);
            crMean.add(cr, weight);
        }
    }

    void endGeneration() {
        double f = fMean.take();
        double cr = crMean.take();
        if (f > 0) {
            fCells[next] = f;
            crCells[next] = terminalCr && (cr == 0 || crCells[next] == TERMINAL) ? TERMINAL : cr;
            next = (next + 1) % fCells.length;
        }
    }

    /** A weighted mean that leans towards the greater values. */
    private static final class LehmerMean {
        private double sum;
        private double sumOfSquares;

        void add(double value, double weight) {
            sum += weight * value;
            sumOfSquares += weight * value * value;
        }

        /** Returns the mean, or 0 if there is none, and starts a new one. */
        double take() {
            double mean = sum > 0 && Double.isFinite(sum) ? sumOfSquares / sum : 0;
            sum = 0;
            sumOfSquares = 0;
            return mean;
        }
    }
}
