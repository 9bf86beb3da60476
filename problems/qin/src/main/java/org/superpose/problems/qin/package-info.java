/** The test functions of Qin et al. */
@NullMarked
package org.superpose.problems.qin;

import org.jspecify.annotations.NullMarked;
