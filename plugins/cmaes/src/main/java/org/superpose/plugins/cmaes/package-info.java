/** CMA-ES with restarts, and the coordinate search that gives it a start. */
@NullMarked
package org.superpose.plugins.cmaes;

import org.jspecify.annotations.NullMarked;
