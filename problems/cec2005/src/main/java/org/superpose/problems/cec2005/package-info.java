/** The CEC2005 real-parameter suite. */
@NullMarked
package org.superpose.problems.cec2005;

import org.jspecify.annotations.NullMarked;
