/** Turns the names that users type into problems. */
@NullMarked
package org.superpose.internal.problem;

import org.jspecify.annotations.NullMarked;
