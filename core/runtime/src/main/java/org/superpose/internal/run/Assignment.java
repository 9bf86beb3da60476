package org.superpose.internal.run;

import org.jspecify.annotations.Nullable;
import org.superpose.NamedProblem;
import org.superpose.api.space.Point;
import org.superpose.internal.setup.Configuration;

/**
 * All that decides a run but its seed.
 *
 * @param start the values of a warm start
 */
public record Assignment(
        NamedProblem problem,
        Configuration configuration,
        Limits limits,
        @Nullable Point start,
        Interception interception) {}
