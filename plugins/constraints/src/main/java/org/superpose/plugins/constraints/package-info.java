/** The six constraint handlers that part 2 of the WSA paper compares. */
@NullMarked
package org.superpose.plugins.constraints;

import org.jspecify.annotations.NullMarked;
