/** The contracts as plain checks, which need no test framework. */
@NullMarked
package org.superpose.testkit.internal;

import org.jspecify.annotations.NullMarked;
