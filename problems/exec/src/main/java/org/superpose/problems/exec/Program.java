package org.superpose.problems.exec;

import java.time.Duration;
import java.util.Optional;

/**
 * A user's program, as all its copies see it.
 *
 * @param perPoint whether it is started anew for each point
 * @param timeout the longest time for one evaluation
 */
record Program(Command command, boolean perPoint, Optional<Duration> timeout, WorkerNumbers workers, Health health) {}
