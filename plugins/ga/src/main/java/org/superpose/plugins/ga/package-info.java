/** A genetic algorithm for permutations and bits. */
@NullMarked
package org.superpose.plugins.ga;

import org.jspecify.annotations.NullMarked;
