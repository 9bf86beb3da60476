/** Algorithms, moves and constraint handlers, and the run that they work through. */
@NullMarked
package org.superpose.api.search;

import org.jspecify.annotations.NullMarked;
