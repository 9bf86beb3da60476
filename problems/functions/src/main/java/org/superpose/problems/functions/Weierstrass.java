package org.superpose.problems.functions;

import static org.superpose.api.Trigonometry.cos;
import static org.superpose.api.Trigonometry.sin;

/**
 * Weierstrass's function, as the sum over all coordinates t and k = 0..20 of 2<sup>-k</sup> (1 - cos(2&pi; 3<sup>k</sup>
 * t)). Each wave has three times the angle of the last, so cubing a point of the unit circle replaces 20 of the 21
 * cosines, and loses no more digits than multiplying the angle would.
 */
final class Weierstrass implements Formula {
    private static final int WAVES = 21;
    private static final double SUM_OF_AMPLITUDES = 2 - 0x1p-20;

    // Of half the angle, whose sine gives a cosine that never rounds above 1.
    private final double[] sines;
    private final double[] cosines;
    private final double[] waves;

    Weierstrass(int n) {
        sines = new double[n];
        cosines = new double[n];
        waves = new double[n];
    }

    @Override
    public double at(double[] z) {
        for (int i = 0; i < z.length; i++) {
            double angle = Math.PI * (z[i] - Math.rint(z[i]));
            sines[i] = sin(angle);
            cosines[i] = cos(angle);
            waves[i] = 0;
        }
        double amplitude = 1;
        for (int k = 0; k < WAVES; k++) {
            addWaveAndTripleAngles(amplitude);
            amplitude /= 2;
        }
        double sum = 0;
        for (double wave : waves) {
            sum += SUM_OF_AMPLITUDES - wave;
        }
        return sum;
    }

    private void addWaveAndTripleAngles(double amplitude) {
        for (int i = 0; i < waves.length; i++) {
            double sine = sines[i];
            double cosine = cosines[i];
            double sineSquared = sine * sine;
            double cosineSquared = cosine * cosine;
            waves[i] += amplitude * (1 - 2 * sineSquared);
            sines[i] = sine * (3 * cosineSquared - sineSquared);
            cosines[i] = cosine * (cosineSquared - 3 * sineSquared);
        }
    }
}
