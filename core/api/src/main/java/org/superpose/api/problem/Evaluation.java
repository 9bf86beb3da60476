package org.superpose.api.problem;

import java.util.concurrent.CancellationException;

/** The run's side of one evaluation, valid during that call only. Do not implement it, other than in a test. */
public interface Evaluation {
    /** Reports g for an inequality, or h with its sign for an equality. One that is not reported counts as broken. */
    void setConstraint(int index, double value);

    /** Draws standard normal noise that the seed repeats; 0 where noise is switched off. */
    double gaussianNoise();

    /** Draws uniform noise from [0, 1) that the seed repeats; 0 where noise is switched off. */
    double uniformNoise();

    /**
     * Tells whether the run has ended by time or interrupt. A slow evaluator may then give up by throwing a {@link
     * CancellationException}, and the evaluation is not counted.
     */
    boolean isCancelled();
}
