package org.superpose.experiment.internal.stats;

/**
 * The outcome of comparing a with b, where less is better.
 *
 * @param p the two-sided p-value
 * @param effect the size of the difference, by the measure that the test names
 */
public record TestResult(double p, double effect) {}
