package org.superpose.experiment.internal.store;

import java.util.List;

/**
 * The bulky part of a stored run.
 *
 * @param trace empty if the run failed
 * @param x its best point, as {@code solve --json} has it
 */
public record RunDetails(Trace trace, List<?> x) {}
