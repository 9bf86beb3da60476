/** The checks behind the contracts, and aids for this project's own tests. Not a stable API. */
@NullMarked
package org.superpose.testkit.internal;

import org.jspecify.annotations.NullMarked;
