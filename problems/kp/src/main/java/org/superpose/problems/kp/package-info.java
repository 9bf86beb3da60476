/** The 0-1 knapsack problem. */
@NullMarked
package org.superpose.problems.kp;

import org.jspecify.annotations.NullMarked;
