/** The test functions of Ali, Khompatraporn and Zabinsky. */
@NullMarked
package org.superpose.problems.ali;

import org.jspecify.annotations.NullMarked;
