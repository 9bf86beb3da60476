package org.superpose.problems.rcpsp;

import org.superpose.api.text.FixedPoint;

/** A renewable resource, with its capacity and each task's demand in ticks. Immutable. */
final class Resource {
    final String name;
    final FixedPoint unit;
    final long capacity;
    final long[] demands;

    Resource(String name, double capacity, double[] demands) {
        this.name = name;
        this.unit = FixedPoint.of(demands, new double[] {capacity});
        this.capacity = unit.ticks(capacity);
        this.demands = unit.ticks(demands);
    }
}
