package org.superpose;

import java.time.Duration;
import java.util.List;

/** How far the runs of a solve have come. Do not implement this interface. */
public interface Progress {
    /** Returns the share done, from 0 to 1. */
    double share();

    long evaluations();

    /** Returns the best objective so far, or NaN. */
    double objective();

    boolean feasible();

    Duration elapsed();

    /** Returns every warning so far, in order. */
    List<String> warnings();
}
