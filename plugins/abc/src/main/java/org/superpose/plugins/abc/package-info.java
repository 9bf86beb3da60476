/** The artificial bee colony. */
@NullMarked
package org.superpose.plugins.abc;

import org.jspecify.annotations.NullMarked;
