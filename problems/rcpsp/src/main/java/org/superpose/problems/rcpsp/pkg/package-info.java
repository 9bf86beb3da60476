/** Resource-constrained project scheduling. */
@NullMarked
package org.superpose.problems.rcpsp.pkg;

import org.jspecify.annotations.NullMarked;
