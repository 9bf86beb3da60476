/** The run: it owns the objective, counts, stops the algorithm and keeps the best point. */
@NullMarked
package org.superpose.internal.run;

import org.jspecify.annotations.NullMarked;
