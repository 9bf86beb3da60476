/** What an experiment is to run, as the user states it. */
@NullMarked
package org.superpose.experiment.internal.plan;

import org.jspecify.annotations.NullMarked;
