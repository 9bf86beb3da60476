/** The command line. Nothing here is for other programs to call. */
@NullMarked
package org.superpose.app;

import org.jspecify.annotations.NullMarked;
