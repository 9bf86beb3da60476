/** The set-union knapsack problem. */
@NullMarked
package org.superpose.problems.sukp.pkg;

import org.jspecify.annotations.NullMarked;
