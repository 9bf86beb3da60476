package org.superpose.experiment.internal.analysis;

import java.util.Optional;
import org.superpose.experiment.internal.stats.TestResult;

/**
 * A two-sided test of two algorithms, which are given by their places in the plan.
 *
 * @param problem its label, or empty for a test across problems
 * @param size how many problems, or runs of both algorithms, it rests on
 * @param adjustedP by Holm's method, over all pairs under the same test and problem
 */
public record Comparison(
        int a, int b, Optional<String> problem, Test test, int size, TestResult result, double adjustedP) {
    /** The level at which a difference is called significant. */
    public static final double LEVEL = 0.05;

    /** A kind of test, with its measure of effect. */
    public enum Test {
        RANK_SUM("rank-sum", "vargha-delaney-a", 0.5),
        SIGNED_RANK("signed-rank", "rank-biserial", 0),
        PAIRED_T("paired-t", "cohen-d", 0);

        private final String id;
        private final String effectMeasure;
        private final double noEffect;

        Test(String id, String effectMeasure, double noEffect) {
            this.id = id;
            this.effectMeasure = effectMeasure;
            this.noEffect = noEffect;
        }

        public String id() {
            return id;
        }

        public String effectMeasure() {
            return effectMeasure;
        }
    }

    /** Returns the effect in favour of one of the two algorithms. */
    public double effectFor(int algorithm) {
        return algorithm == a ? result.effect() : 2 * test.noEffect - result.effect();
    }

    /** Tells whether one of the two algorithms is significantly better than the other. */
    public boolean isWonBy(int algorithm) {
        return adjustedP < LEVEL && effectFor(algorithm) > test.noEffect;
    }

    Comparison adjustedTo(double p) {
        return new Comparison(a, b, problem, test, size, result, p);
    }
}
