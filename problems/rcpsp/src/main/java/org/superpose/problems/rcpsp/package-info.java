/** Resource-constrained project scheduling. */
@NullMarked
package org.superpose.problems.rcpsp;

import org.jspecify.annotations.NullMarked;
