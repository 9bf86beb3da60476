/** The five single-solution searchers of p-WSAR. They share one loop and differ in which neighbours they accept. */
@NullMarked
package org.superpose.plugins.ssbma;

import org.jspecify.annotations.NullMarked;
