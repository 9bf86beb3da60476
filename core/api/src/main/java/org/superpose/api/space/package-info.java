/** The search spaces and their points. */
@NullMarked
package org.superpose.api.space;

import org.jspecify.annotations.NullMarked;
