/** Experiments: a plan goes in, and stored runs and their reports come out. */
@NullMarked
package org.superpose.experiment.internal;

import org.jspecify.annotations.NullMarked;
