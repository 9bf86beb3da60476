/** Problems, what they may offer to algorithms, and the families that open them by name. */
@NullMarked
package org.superpose.api.problem;

import org.jspecify.annotations.NullMarked;
