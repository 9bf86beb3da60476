/** Neighbours of real vectors and bit strings, and the seven permutation moves of p-WSAR. */
@NullMarked
package org.superpose.plugins.moves;

import org.jspecify.annotations.NullMarked;
