/** Tabu search of bit strings. */
@NullMarked
package org.superpose.plugins.tabu.pkg;

import org.jspecify.annotations.NullMarked;
