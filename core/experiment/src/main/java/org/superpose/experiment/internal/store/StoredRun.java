package org.superpose.experiment.internal.store;

import java.util.Optional;

/**
 * What is kept in memory of a run. The store reads its {@link RunDetails} on demand.
 *
 * @param objective NaN if it failed
 * @param feasible false if it failed
 * @param error why it failed
 */
public record StoredRun(
        long seed,
        double objective,
        boolean feasible,
        long evaluations,
        double seconds,
        Optional<String> error,
        RecordLog.Place place) {
    public boolean failed() {
        return error.isPresent();
    }
}
