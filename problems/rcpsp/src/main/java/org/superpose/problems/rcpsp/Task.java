package org.superpose.problems.rcpsp;

import java.util.Arrays;
import java.util.List;

/**
 * A task as a file states it.
 *
 * @param demands how much of each resource it needs while it runs
 * @param line the line that gives its duration and demands
 */
record Task(String name, double duration, List<Double> demands, int line) {
    Task(String name, double duration, double[] demands, int line) {
        this(name, duration, Arrays.stream(demands).boxed().toList(), line);
    }
}
