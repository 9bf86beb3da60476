/** Downloads the public data that problem families declare. */
@NullMarked
package org.superpose.internal.data;

import org.jspecify.annotations.NullMarked;
