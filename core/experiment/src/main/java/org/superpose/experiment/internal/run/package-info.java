/** Checks a plan, and has a backend do the runs that the store lacks. */
@NullMarked
package org.superpose.experiment.internal.run;

import org.jspecify.annotations.NullMarked;
