package org.superpose.api.problem;

import java.util.List;

/**
 * A schedule, for a Gantt chart.
 *
 * @param bars the work; lanes are drawn in the order in which they first appear
 * @param resources the use of each resource over time, if there are any
 */
public record Timeline(List<Bar> bars, List<Resource> resources) {
    public Timeline {
        bars = List.copyOf(bars);
        resources = List.copyOf(resources);
    }

    /** A piece of work on a lane, such as a machine. Bars with the same label share a colour. */
    public record Bar(String lane, String label, double start, double end) {}

    /** A limited resource, with its levels in order of time. */
    public record Resource(String name, double capacity, List<Level> levels) {
        public Resource {
            levels = List.copyOf(levels);
        }
    }

    /** The amount in use from this time until the next level. */
    public record Level(double time, double amount) {}
}
