/** Constrained design problems. */
@NullMarked
package org.superpose.problems.engineering;

import org.jspecify.annotations.NullMarked;
