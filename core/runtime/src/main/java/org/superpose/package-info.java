/** The Java facade. Start with {@link org.superpose.Superpose}. */
@NullMarked
package org.superpose;

import org.jspecify.annotations.NullMarked;
