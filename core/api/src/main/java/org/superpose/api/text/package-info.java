/** The one way to read users' text files. */
@NullMarked
package org.superpose.api.text;

import org.jspecify.annotations.NullMarked;
