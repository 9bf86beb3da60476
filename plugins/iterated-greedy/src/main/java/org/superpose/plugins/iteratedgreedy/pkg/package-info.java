/** Iterated greedy search of permutations. */
@NullMarked
package org.superpose.plugins.iteratedgreedy.pkg;

import org.jspecify.annotations.NullMarked;
