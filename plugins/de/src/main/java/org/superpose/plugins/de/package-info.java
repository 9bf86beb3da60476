/** Differential evolution: the classic rand/1/bin, and L-SHADE. */
@NullMarked
package org.superpose.plugins.de;

import org.jspecify.annotations.NullMarked;
