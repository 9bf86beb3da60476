/** Tabu search of bit strings. */
@NullMarked
package org.superpose.plugins.tabu;

import org.jspecify.annotations.NullMarked;
