/** A quasi-Newton local search for smooth problems, with or without constraints. */
@NullMarked
package org.superpose.plugins.sqp;

import org.jspecify.annotations.NullMarked;
