/** Runs an experiment's tasks on a machine that has nothing but Java. */
@NullMarked
package org.superpose.experiment.internal.remote;

import org.jspecify.annotations.NullMarked;
