/** The Artificial Algae Algorithm of Uymaz, Tezel and Yel. */
@NullMarked
package org.superpose.plugins.aaa;

import org.jspecify.annotations.NullMarked;
