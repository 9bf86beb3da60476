/** Weighted superposition attraction and repulsion, alone and as the controller of a coalition. */
@NullMarked
package org.superpose.plugins.wsar;

import org.jspecify.annotations.NullMarked;
