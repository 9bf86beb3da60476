/** The contracts that every extension keeps, as JUnit tests. */
@NullMarked
package org.superpose.testkit;

import org.jspecify.annotations.NullMarked;
