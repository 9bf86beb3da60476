/** The results of an experiment, and what can be said of them. */
@NullMarked
package org.superpose.experiment.internal.analysis;

import org.jspecify.annotations.NullMarked;
