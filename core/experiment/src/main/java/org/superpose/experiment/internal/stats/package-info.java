/** Descriptive statistics and two-sided significance tests that agree with SciPy's defaults. */
@NullMarked
package org.superpose.experiment.internal.stats;

import org.jspecify.annotations.NullMarked;
