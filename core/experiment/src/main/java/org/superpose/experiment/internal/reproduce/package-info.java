/** Runs a paper's experiments again, and judges each row of its tables. */
@NullMarked
package org.superpose.experiment.internal.reproduce;

import org.jspecify.annotations.NullMarked;
