/** The CEC2013 real-parameter suite. */
@NullMarked
package org.superpose.problems.cec2013;

import org.jspecify.annotations.NullMarked;
