/** What the facade is made of. Nothing here or below is promised to stay. */
@NullMarked
package org.superpose.internal;

import org.jspecify.annotations.NullMarked;
