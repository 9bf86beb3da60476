/** Finds, checks and loads plugins, and builds their extensions. */
@NullMarked
package org.superpose.internal.host;

import org.jspecify.annotations.NullMarked;
