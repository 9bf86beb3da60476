/** The folder of an experiment: its plan as checked, and a durable record of every run. */
@NullMarked
package org.superpose.experiment.internal.store;

import org.jspecify.annotations.NullMarked;
