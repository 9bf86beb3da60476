/** The files that tell of an experiment or a solve. */
@NullMarked
package org.superpose.experiment.internal.report;

import org.jspecify.annotations.NullMarked;
