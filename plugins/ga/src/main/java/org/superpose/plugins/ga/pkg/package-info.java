/** A genetic algorithm for permutations and bits. */
@NullMarked
package org.superpose.plugins.ga.pkg;

import org.jspecify.annotations.NullMarked;
