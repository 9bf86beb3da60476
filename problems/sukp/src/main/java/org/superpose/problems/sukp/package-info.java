/** The set-union knapsack problem. */
@NullMarked
package org.superpose.problems.sukp;

import org.jspecify.annotations.NullMarked;
