/** What the studies that are made of several experiments share. */
@NullMarked
package org.superpose.experiment.internal.study;

import org.jspecify.annotations.NullMarked;
