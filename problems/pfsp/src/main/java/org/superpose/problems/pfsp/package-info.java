/** Permutation flow shops. */
@NullMarked
package org.superpose.problems.pfsp;

import org.jspecify.annotations.NullMarked;
