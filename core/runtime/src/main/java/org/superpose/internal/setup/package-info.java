/** Turns ids and parameter values into checked algorithms, moves and handlers. */
@NullMarked
package org.superpose.internal.setup;

import org.jspecify.annotations.NullMarked;
