package org.superpose.plugins.cmaes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The default weights and learning rates for one population size: Table 1 of Hansen's tutorial, in its symbols. */
final class Rates {
    final int lambda;
    final int mu;
    final double muEff;
    final double cSigma;
    final double dSigma;
    final double cc;
    final double c1;
    final double cMu;

    /** The weight of each rank. The first {@code mu} are positive and sum to 1. */
    final double[] weights;

    final double weightSum;

    /** The expected length of a standard normal vector. */
    final double chi;

    final int generationsPerFactor;

    Rates(int n, int lambda, CmaEs.Shape shape) {
        this.lambda = lambda;
        mu = lambda / 2;
        double[] raw = IntStream.rangeClosed(1, lambda)
                .mapToDouble(rank -> StrictMath.log((lambda + 1) / (2.0 * rank)))
                .toArray();
        muEff = effectiveCount(raw, 0, mu);
        cSigma = (muEff + 2) / (n + muEff + 5);
        dSigma = 1 + 2 * Math.max(0, Math.sqrt((muEff - 1) / (n + 1)) - 1) + cSigma;
        cc = (4 + muEff / n) / (n + 4 + 2 * muEff / n);
        double speed = shape == CmaEs.Shape.DIAGONAL ? (n + 2) / 3.0 : 1;
        c1 = speed * 2 / ((n + 1.3) * (n + 1.3) + muEff);
        cMu = Math.min(1 - c1, speed * 2 * (0.25 + muEff + 1 / muEff - 2) / ((n + 2.0) * (n + 2) + muEff));
        double negativeSum = Math.min(
                Math.min(1 + c1 / cMu, 1 + 2 * effectiveCount(raw, mu, lambda) / (muEff + 2)),
                (1 - c1 - cMu) / (n * cMu));
        double positiveScale = 1 / Arrays.stream(raw, 0, mu).sum();
        double negativeScale = -negativeSum / Arrays.stream(raw, mu, lambda).sum();
        weights = Arrays.stream(raw)
                .map(weight -> weight * (weight > 0 ? positiveScale : negativeScale))
                .toArray();
        weightSum = 1 - negativeSum;
        chi = Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
        generationsPerFactor = (int) Math.max(1, 1 / (10 * n * (c1 + cMu)));
    }

    private static double effectiveCount(double[] weights, int from, int to) {
        double sum = Arrays.stream(weights, from, to).sum();
        return sum * sum / Arrays.stream(weights, from, to).map(w -> w * w).sum();
    }
}
