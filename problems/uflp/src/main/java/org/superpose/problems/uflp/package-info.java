/** Uncapacitated facility location. */
@NullMarked
package org.superpose.problems.uflp;

import org.jspecify.annotations.NullMarked;
