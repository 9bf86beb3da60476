/** Iterated greedy search of permutations. */
@NullMarked
package org.superpose.plugins.iteratedgreedy;

import org.jspecify.annotations.NullMarked;
