/** JSON as plain maps and lists. */
@NullMarked
package org.superpose.internal.json;

import org.jspecify.annotations.NullMarked;
