/** Chooses an algorithm's parameters by a Taguchi design. */
@NullMarked
package org.superpose.experiment.internal.tune;

import org.jspecify.annotations.NullMarked;
