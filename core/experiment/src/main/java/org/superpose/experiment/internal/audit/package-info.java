/** Tests whether an algorithm owes its results to where the optimum lies. */
@NullMarked
package org.superpose.experiment.internal.audit;

import org.jspecify.annotations.NullMarked;
