/** The CEC2020 bound-constrained suite. */
@NullMarked
package org.superpose.problems.cec2020;

import org.jspecify.annotations.NullMarked;
