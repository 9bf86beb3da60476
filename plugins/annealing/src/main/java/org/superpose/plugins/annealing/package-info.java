/** Simulated annealing that needs no tuning, for bits and permutations. */
@NullMarked
package org.superpose.plugins.annealing;

import org.jspecify.annotations.NullMarked;
