package org.superpose.plugins.annealing;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Draws each kind of move by the square of how far one try of it has lately moved the objective. */
final class Roulette {
    /** The draws that are spread evenly, so that no kind is forgotten. */
    private static final double EXPLORATION = 0.1;
    /** About how many rewards it remembers. */
    private static final double MEMORY = 1000;

    private final RandomGenerator random;
    private final double[] tries;
    private final double[] rewards;
    private final double[] bounds;
    private int newRewards;

    Roulette(int kinds, RandomGenerator random) {
        this.random = random;
        tries = new double[kinds];
        rewards = new double[kinds];
        bounds = new double[kinds];
        Arrays.fill(tries, 1);
        update();
    }

    int draw() {
        double ball = random.nextDouble();
        int kind = 0;
        while (kind < bounds.length - 1 && ball >= bounds[kind]) {
            kind++;
        }
        tries[kind]++;
        return kind;
    }

    void reward(int kind, double amount) {
        if (amount > 0 && Double.isFinite(amount)) {
            rewards[kind] += amount;
            newRewards++;
        }
    }

    void update() {
        double total = 0;
        for (int kind = 0; kind < bounds.length; kind++) {
            total += weight(kind);
        }
        double even = 1.0 / bounds.length;
        double kept = MEMORY / (MEMORY + newRewards);
        double bound = 0;
        for (int kind = 0; kind < bounds.length; kind++) {
            bound += total > 0 ? EXPLORATION * even + (1 - EXPLORATION) * weight(kind) / total : even;
            bounds[kind] = bound;
            rewards[kind] *= kept;
            tries[kind] = 1 + (tries[kind] - 1) * kept;
        }
        newRewards = 0;
    }

    private double weight(int kind) {
        double mean = rewards[kind] / tries[kind];
        return mean * mean;
    }
}
